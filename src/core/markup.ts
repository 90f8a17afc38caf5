// What the pages' markup and the browser's scripts must agree on.

/** Where the reader's choice of light or dark is stored in the browser. */
export const THEME_KEY = 'scala-answers-theme';

/** Of the search box. A phone must not capitalise or "correct" code. */
export const BOX_ATTRIBUTES = {
  type: 'search',
  name: 'q',
  'aria-label': 'Search',
  placeholder: 'A symbol, an error or a question',
  autocomplete: 'off',
  autocapitalize: 'off',
  autocorrect: 'off',
  spellcheck: 'false',
} as const;
