/** Where the reader's choice of light or dark is stored in the browser. */
export const THEME_KEY = 'scala-answers-theme';
