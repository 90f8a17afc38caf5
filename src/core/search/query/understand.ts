import type { SearchIndex } from '../open-index.ts';
import { withinAllowance } from './allowance.ts';
import type { GuideNames } from './guide-names.ts';
import { parseQuery, type Query } from './parse.ts';
import { checkSpelling } from './spelling.ts';

/** Parses a query, corrects its spelling, adds synonyms and cuts it to what may be downloaded. */
export async function understand(index: SearchIndex, names: GuideNames, typed: string) {
  const affordable = (query: Query) => ({
    ...query,
    clauses: withinAllowance(query.clauses, index.header.costs),
  });
  let query = affordable(parseQuery(typed));
  const isLiteral = query.isMessage || query.phrases.length > 0;
  const spelt = isLiteral ? query.text : await checkSpelling(index, query);
  const corrected = spelt === query.text ? undefined : spelt;
  if (corrected) await checkSpelling(index, (query = affordable(parseQuery(corrected))));
  names.widen(query);
  return { query: affordable(query), corrected };
}
