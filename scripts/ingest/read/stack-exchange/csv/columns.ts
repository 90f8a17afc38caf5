// A query's author names its columns, so each has several usual names.
import type { Row } from '../from-row.ts';
import { memoize } from '../../../shared/performance.ts';

const OTHER_NAMES: Record<string, string[]> = {
  id: ['postid', 'postlink', 'link', 'questionid'],
  parentid: ['questionid'],
  body: ['postbody', 'text', ''],
  title: ['posttitle'],
  creationdate: ['date', 'created', 'createdat'],
  ownerdisplayname: ['displayname', 'username', 'author', 'owner'],
  owneruserid: ['userid', 'ownerid', 'userlink'],
  contentlicense: ['license', 'licence'],
  url: ['link', 'postlink', 'posturl'],
};

/** `Post Link`, `post_link` and `[PostLink]` are one name. */
export const plainName = (header: string) => header.toLowerCase().replace(/[^a-z]/g, '');

/** Where each post's columns are. A join has two posts on a row: `QuestionBody, AnswerBody`, or `Body` twice. */
export function layOutColumns(headers: string[]) {
  const names = headers.map(plainName);
  const isJoin =
    names.some((name) => /^(?:answer(?:body|text)?|abody)$/.test(name)) ||
    names.indexOf('body') !== names.lastIndexOf('body');
  const places = (prefixes: string[], find: (name: string) => number) =>
    memoize((column: string) => {
      const name = column.toLowerCase();
      const aliases = [name, ...(OTHER_NAMES[name] ?? [])];
      const spellings = prefixes.flatMap((prefix) => aliases.map((each) => prefix + each)).filter(Boolean);
      return spellings.map(find).filter((at) => at >= 0);
    });
  const first = (name: string) => names.indexOf(name);
  const second = (name: string) => names.indexOf(name, first(name) + 1);
  const prefixed = places(['answer', 'a'], first);
  const repeated = places([''], second);
  return {
    post: places(isJoin ? ['question', 'q', ''] : ['', 'question', 'q'], first),
    joinedAnswer: isJoin ? (column: string) => [...prefixed(column), ...repeated(column)] : undefined,
  };
}

/** A `[Post Link]` or `[User Link]` cell is exported as `{ "id": 1, "title": "…" }`. */
function linkIn(cell: string | undefined): { id?: unknown; title?: unknown } | undefined {
  try {
    return cell?.startsWith('{') ? JSON.parse(cell) : undefined;
  } catch {
    return undefined;
  }
}

const LINK_WITH_TITLE: Record<string, string> = { Title: 'Id', OwnerDisplayName: 'OwnerUserId' };

export function rowOf(cells: string[], placesOf: (column: string) => number[]): Row {
  const filled = (column: string) =>
    placesOf(column)
      .flatMap((at) => cells[at]?.trim() || [])
      .filter((cell) => cell !== 'NULL');
  return (column) => {
    if (column.endsWith('Id')) return filled(column).map(idIn).find(Boolean);
    const linked = LINK_WITH_TITLE[column];
    const title = linked && filled(linked).map(linkIn).find(Boolean)?.title;
    return filled(column)[0] ?? (typeof title === 'string' ? title : undefined);
  };
}

/** From `17`, a spreadsheet's `17.0`, a link cell or an address. */
const idIn = (cell: string) =>
  /^(?:\S{1,200}\/(?:questions|q|a|users)\/)?(-?\d{1,15})(?:$|\.0$|[/|])/.exec(
    String(linkIn(cell)?.id ?? cell),
  )?.[1];
