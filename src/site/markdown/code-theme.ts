import type { ThemeRegistration } from 'shiki';

/** Token classes by TextMate scope. Their colours, light and dark, are in `styles/code.css`. */
const SCOPES = {
  keyword: ['keyword', 'storage', 'variable.language', 'entity.name.tag'],
  operator: ['keyword.operator'],
  string: ['string', 'constant.character', 'punctuation.definition.string'],
  number: ['constant'],
  comment: ['comment', 'punctuation.definition.comment'],
  type: [
    'entity.name.class',
    'entity.name.type',
    'entity.other.inherited-class',
    'support.class',
    'support.type',
  ],
  function: ['entity.name.function', 'support.function', 'entity.other.attribute-name'],
};

// Shiki speaks in colours, so each class gets a stand-in. Classes weigh far less than inline styles.
const standIns = Object.entries(SCOPES).map(([name, scope], index) => ({
  name,
  scope,
  colour: `#00000${index + 1}`,
}));

export const codeTheme = {
  name: 'classes',
  fg: '#000000',
  bg: '#ffffff',
  settings: standIns.map(({ scope, colour }) => ({ scope, settings: { foreground: colour } })),
} satisfies ThemeRegistration;

export const classOfColour = new Map(standIns.map(({ name, colour }) => [colour, name]));
