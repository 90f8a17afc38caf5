import { GRAMMAR_WORDS } from '../words.ts';

/** A line shows what it is well before this length, and the cut bounds the cost of every pattern. */
const HEAD_LENGTH = 240;
const TOKEN =
  /"[^"]*"|https?:\/\/\S+|[\p{L}_$][\p{L}\d_$]*(?:['’][a-z]{1,2}\b)?|\d+|[-=<>:+*/|&!.]{2,3}|\S/gu;
const SYMBOL = /\w[([]|[{}_]|[\w)\]]\.[a-z_(]|[=-]>|<-|::|[=+*|&]+|^\(/g;

/** Forms that mean the same in many languages, so that what is learnt from one carries over. The first match names a line. */
const FORMS = Object.entries({
  comment: /^(\/\/|\/\*|\*\/|\*( |$)|<!--|;+ |-- |# |#!|%+ )/,
  banner:
    /^(\**Welcome to \w+ (version )?\d.*(VM|\.\.\.|\d\)?\.?$)|Type in expressions|Type :help|defined (class|trait|object|module|type|function) \S+$|\w+ (error|warning)s? found$)/,
  'compiler error':
    /^(Error:\(\d+, \d+\) |(<console>|\S+\.\w+):\d+: (error|warning)|error: [a-z]|(both|and) (method|value) \S+ in (class|object|trait) )/,
  log: /^(\[?\d{2,4}[-:/]\d\d[-:/]\d\d|\[?(INFO|WARN|WARNING|ERROR|DEBUG|TRACE|SEVERE|FATAL)\b)/,
  shell: /^([A-Z]:\\\S*>|[\w.-]+[#@][\w.-]+:\S*\$ )/,
  command: /^(\.\/\w|(sudo|cd|mvn|gradle|sbt|docker|curl|npm|git|java|javac|scalac|export) \S+( -|$))/,
  heading: /^(edit|update|note|p\.?s|e\.g|i\.e|tl;dr)\b[ \d.:]*$/i,
  prompt: /^(\w+>( |$)|>>> |\$ |> |\| |res\d+:|[a-z]\w*: \S.* = )/,
  definition:
    /^((private|protected|public|static|final|override|implicit|lazy|sealed|abstract|case|inline|data|suspend|open) )*((val|var|let) [\w(][^ ]* ?[:=,]|(def|fun) [^ ]+ ?([(:=[{<]|$)|(class|object|trait|interface|enum|type) [A-Z]\w* ?([(:=[{<]|extends|implements|$))/,
  import: /^(import|package) [\w.]+([.;{_*]|$)/,
  branch: /^(case .*=>|(if|for|while|switch|catch|when) ?[({]|(else|try|do|finally|yield)( ?\{|$)|end$)/,
  annotation: /^[#@][A-Za-z][\w.]*(\(|$| (def|val|fun|class|private|public))/,
  diagnostic:
    /^(<console>|\[(error|warn|info)|(error|warning) ?:|found ?:|required ?:|at [\w.$]+[(.]|caused by|exception in|\^+$|\S+\.\w+:\d+)/i,
  signature: /^(def \S+[[(]|[\w']+ :: \S|(class|instance) [A-Z].* where$|data [A-Z][\w ]* = )/,
  markup: /^<[/?\w].*>$/,
  assignment: /^[\w.]+ ?([-+]?=|<-) ?\S/,
  call: /^\.?[\w.]+[([].*[)\]};{]$/,
  closing: /^[)\]}]/,
  address: /^https?:\S+$/,
  item: /^(\d+(\.\d)?[.)]|[-•]|\[\d+\]:?(?= http)) /,
  label: /^[A-Za-z][\w ,']{0,30}:$/,
  sentence: /^[A-Z][a-z']*,? .*[a-z)][.?!:]$/,
});

/** What can be seen of one line on its own. */
export interface LineFeatures {
  text: string;
  /** Lower case, with strings, numbers, addresses and made-up names reduced to their shapes. */
  tokens: string[];
  shapes: string[];
  form: string;
  ending: string;
  /** The counts leave out strings and a trailing comment. */
  grammarWords: number;
  plainWords: number;
  longestPhrase: number;
  trailingComment: boolean;
  /** Operators, brackets and member dots. */
  symbols: number;
  /** Brackets opened less brackets closed. */
  opened: number;
}

function shapeOf(token: string): string {
  const first = token.charAt(0);
  if (first >= 'a' && first <= 'z') {
    if (/^[a-z'’]+$/.test(token)) return token.length > 1 ? 'word' : 'x';
    return token.includes('://') ? 'URL' : 'camelCase';
  }
  if (first >= 'A' && first <= 'Z') {
    if (/^.[a-z'’]*$/.test(token)) return 'Word';
    return /[a-z]/.test(token) ? 'CamelCase' : 'CAPS';
  }
  if (first >= '0' && first <= '9') return '0';
  if (token.length > 1 && first === '"') return 'STRING';
  return token.length > 1 && /[\p{L}\d_$]/u.test(first) ? 'camelCase' : token;
}

export function endingOf(text: string): string {
  const last = text.slice(-1);
  if (/\p{L}/u.test(last)) return 'a';
  if (/\d/.test(last)) return '0';
  return /(\.\.\.|=>|->|\(\)|\*\/|[.?!]\))$/.exec(text.slice(-3))?.[0] ?? last;
}

export function featuresOf(line: string): LineFeatures {
  const text = line.trim();
  const head = text.slice(0, HEAD_LENGTH).replace(/(?<=.)\/\*.*?\*\//g, '/**/');
  const features: LineFeatures = {
    text,
    tokens: [],
    shapes: [],
    form: FORMS.find(([, pattern]) => pattern.test(head))?.[0] ?? 'other',
    ending: endingOf(text),
    grammarWords: 0,
    plainWords: 0,
    longestPhrase: 0,
    trailingComment: false,
    symbols: head.match(SYMBOL)?.length ?? 0,
    opened: 0,
  };
  let phrase = 0;
  for (const raw of head.match(TOKEN) ?? []) {
    const shape = shapeOf(raw);
    const plain = shape === 'word' || shape === 'Word' || shape === 'x';
    const token = plain ? raw.toLowerCase().replace('’', "'") : shape;
    features.tokens.push(token);
    features.shapes.push(shape);
    if (raw === '//') {
      features.trailingComment = features.tokens.length > 1;
      break;
    }
    phrase = plain ? phrase + 1 : 0;
    features.longestPhrase = Math.max(features.longestPhrase, phrase);
    if (plain) features.plainWords++;
    if (plain && GRAMMAR_WORDS.has(token)) features.grammarWords++;
    if (raw === '(' || raw === '{' || raw === '[') features.opened++;
    if (raw === ')' || raw === '}' || raw === ']') features.opened--;
  }
  return features;
}

/** A coarse verdict on one line, for use together with other features. */
export function mannerOf(features: LineFeatures): string {
  if (['comment', 'item', 'address'].includes(features.form)) return features.form;
  const capital = features.shapes[0] === 'Word' && features.shapes[1] !== '(' && features.shapes[1] !== '.';
  if (features.grammarWords >= 2 || (features.grammarWords && !features.symbols))
    return capital ? 'sentence' : 'clause';
  if (features.symbols && !features.grammarWords && features.longestPhrase < 4 && features.ending !== ':')
    return 'expression';
  if (features.symbols) return 'mixed';
  return capital ? 'caption' : 'words';
}
