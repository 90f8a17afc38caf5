import { routes } from '../../../src/core/routes.ts';
import type { Guides } from '../../../src/core/guides/guide-schemas.ts';
import { UserError } from '../../lib/errors.ts';

/** The check of links names pages. This adds the owner's file behind each of them. */
export function blameGuides(error: unknown, { concepts, symbols, errors, notes }: Guides): unknown {
  if (!(error instanceof UserError)) return error;
  const pages = [
    ...concepts.map((guide) => ({ ...guide, address: routes.concept(guide.slug) })),
    ...symbols.map((guide) => ({ ...guide, address: routes.symbol(guide.slug) })),
    ...errors.map((guide) => ({ ...guide, address: routes.error(guide.slug) })),
  ];
  const deadLinks = [...error.message.matchAll(/links to (\S+), which/g)].map(([, url]) => url ?? '');
  const hints = [
    ...pages
      .filter(({ own, address }) => own && error.message.includes(address))
      .map(({ address, file }) => `${address} is written in ${file}.`),
    ...notes
      .filter(({ own, body }) => own && deadLinks.some((url) => body.includes(url)))
      .map(({ file }) => `${file} holds such a link.`),
  ];
  return hints.length > 0
    ? new UserError(error.message, [error.hint, ...hints].filter(Boolean).join('\n'))
    : error;
}
