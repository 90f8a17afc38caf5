export const RESULTS = '[data-search-results] a[data-search-result]';

export const answered = (page) =>
  page.waitForSelector('[data-search-results][aria-busy="false"]', { state: 'attached' });

export const searchBox = (page) => page.getByRole('searchbox');

export const status = (page) => page.locator('.search-status').textContent();

/** The titles of the results, once the query is answered. */
export async function titles(page) {
  await answered(page);
  return page.locator(RESULTS).allTextContents();
}
