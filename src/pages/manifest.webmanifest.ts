import { settings } from '../site/settings.ts';

const icon = (size: number, purpose: string) => ({
  src: `icons/${purpose}-${size}.png`,
  sizes: `${size}x${size}`,
  type: 'image/png',
  purpose,
});

/** Addresses are relative to the manifest, so each base is an app of its own. */
export const GET = () =>
  Response.json({
    name: settings.title,
    short_name: settings.title,
    start_url: './',
    scope: './',
    display: 'standalone',
    background_color: '#fcfaf6',
    theme_color: '#b3261e',
    icons: [icon(192, 'any'), icon(512, 'any'), icon(512, 'maskable')],
  });
