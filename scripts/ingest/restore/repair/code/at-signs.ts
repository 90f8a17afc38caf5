// The scrape turned every `@` into `#`. These rules hold in any text: prose, comments and output.

const ADDRESS = /:\/\/|^\W?www\.|\.html?#/;
const EMAIL =
  /(?<=\w)#(?=(?:[a-z\d-]{1,40}\.){1,4}(?:com|org|net|edu|gov|io|ch|de|uk|fr|ru|nl|se|ca|au)(?![\w(]))/g;
/** `Object#682a0b20`, `[I#1b6d3586`, but not `Option#fold` or a query plan's `name#12345`. */
const OBJECT_HASH = /(?<=[A-Z$][\w$/;]{0,80})#(?=[a-f]{0,7}\d)(?=[\da-f]{5,8}\b)/g;
/** `#tailrec`, `#jwvh`, but not `#2`, `#'+` or `#foo()`. */
const OPENING_NAME = /(?<=^|[([{,'"`“‘*]|\w\/)#(\p{L}[\p{L}\d_]*)(\(\))?/gu;
const COLOUR = /^(?:[\da-f]{6}|[\da-f]{8}|fff|ccc|eee)$/i;
const DIRECTIVE = /^(?:include|define|ifn?def|if|else|endif|pragma|region|endregion)$/;
/** Ruby and Javadoc write a method as `#map` or `#toString`. */
const METHOD = /^(?:map|each|call|new|select|reduce|apply|equals|hashCode|(?:get|set|is|to|on)[A-Z_].*)$/;
/** `rest # _*`, `all # Some(x)`, `x # (a, b)`. */
const BINDER =
  /#(?= ?_\*)|(?<=\b[a-z]\w{0,40} )#(?= (?:_|[A-Z]\w{0,40}\(|\(\w{1,40}[:,]|pattern\b))|(?<=\bcase [a-z]\w{0,40} ?)#(?= ?[A-Z(_])/g;
/** `name # p`, `empty # Nil`, `all # x :: xs`, `o#Some(x)`, but not "the # p" nor `list#size()`. */
const TERSE_BINDER =
  /(?<=\b(?!(?:the|an?|of|with|use) )[a-z]\w{0,40} )#(?= (?:[b-hj-z](?![\w'’.-]\w|\w)|Nil\b|None\b|\w{1,40} :: ))|(?<=(?:^|[ (])[a-z]\w{0,40})#(?=[A-Z]\w{0,40}\()/g;

export function restoreAtSignsInProse(text: string): string {
  if (!text.includes('#')) return text;
  return eachWord(text, (word) => restoreInValue(word).replace(OPENING_NAME, restoreName))
    .replace(BINDER, '@')
    .replace(TERSE_BINDER, '@')
    .replaceAll('|#|', '|@|');
}

/** Restores only what is certain even in a string or in a language that has its own use for `#`. */
export function restoreAtSignsInData(text: string): string {
  return text.includes('#') ? eachWord(text, restoreInValue) : text;
}

function eachWord(text: string, restore: (word: string) => string): string {
  return text.replace(/\S+/g, (word) => (word.includes('#') && !ADDRESS.test(word) ? restore(word) : word));
}

const restoreInValue = (word: string) => word.replace(EMAIL, '@').replace(OBJECT_HASH, '@');

function restoreName(whole: string, name: string, call: string | undefined): string {
  const isMethod = METHOD.test(name) || (call !== undefined && /^[a-z]/.test(name));
  return isMethod || COLOUR.test(name) || DIRECTIVE.test(name) ? whole : `@${whole.slice(1)}`;
}
