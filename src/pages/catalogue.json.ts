import { concepts, errors, symbols, threads } from '../site/collections.ts';
import { catalogueFile } from '../site/metadata/catalogue-file.ts';
import { settings } from '../site/settings.ts';

export const GET = () =>
  Response.json(
    catalogueFile(settings, threads, [
      ...concepts.map((guide) => ({ ...guide, kind: 'concept' as const })),
      ...symbols.map((guide) => ({ ...guide, kind: 'symbol' as const })),
      ...errors.map((guide) => ({ ...guide, kind: 'error' as const })),
    ]),
  );
