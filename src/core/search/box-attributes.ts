/** A phone must not capitalise or "correct" code. */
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
