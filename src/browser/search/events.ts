/** Sent by the launcher once the search script has loaded, with the keys pressed meanwhile. */
export const OPEN_DIALOG = 'search:open';
