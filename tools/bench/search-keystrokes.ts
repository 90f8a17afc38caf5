import type { Page } from 'playwright-core';

/**
 * Types each query a character at a time on an open search page. Gives the milliseconds from each keystroke until
 * its results are laid out, sorted.
 */
export async function timeKeystrokes(page: Page, queries: string[]): Promise<number[]> {
  const times = await page.evaluate(async (queries) => {
    const input = document.querySelector('[data-search-box] input') as HTMLInputElement;
    const results = document.querySelector('[data-search-results]') as HTMLElement;
    let answered = () => {};
    new MutationObserver(() => results.ariaBusy === 'false' && answered()).observe(results, {
      attributes: true,
    });

    const times: number[] = [];
    for (const query of queries) {
      for (let length = 1; length <= query.length; length++) {
        await new Promise(requestAnimationFrame);
        const start = performance.now();
        input.value = query.slice(0, length);
        await new Promise<void>((resolve) => {
          answered = resolve;
          input.dispatchEvent(new Event('input'));
        });
        results.getBoundingClientRect();
        times.push(performance.now() - start);
      }
    }
    return times;
  }, queries);
  return times.sort((a, b) => a - b);
}
