import { conceptSchema } from '../../../src/core/guides/concept-schema.ts';

const concept = (slug, title, more = {}) => ({
  slug,
  ...conceptSchema.parse({ title, summary: '', area: 'functions', ...more }),
});
const symbol = (slug, title, forms = []) => ({ slug, title, say: slug, forms });
const error = (slug, ...scala2) => ({ slug, title: slug, scala2, scala3: [] });

export const guides = {
  concepts: [
    concept('folds', 'Folds', { evidence: { code: ['foldLeft'] } }),
    concept('sets', 'Sets', { evidence: { commonplace: true } }),
    concept('sorting', 'Sorting', {
      synonyms: ['sort'],
      evidence: { phrases: ['sort'], ignore: ['sort of'] },
    }),
    concept('case-classes', 'Case classes', { synonyms: ['record'] }),
    concept('generics', 'Type parameters'),
  ],
  symbols: [
    symbol('underscore', '_'),
    symbol('colon', ':'),
    symbol('splice', ': _*', ['_*']),
    symbol('cons', '::'),
    symbol('arrow', '=>', ['⇒']),
    symbol('remove', '--'),
    symbol('append', ':+'),
  ],
  errors: [
    error('member', 'value … is not a member of …'),
    error('mismatch', 'type mismatch'),
    error('unit', 'type mismatch; found: Unit … required'),
    error('match', 'MatchError'),
  ],
};
