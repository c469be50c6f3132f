import { test as base, expect } from '@playwright/test';

/** Every test also fails on a console error, an uncaught error or a request to another origin. */
export const test = base.extend({
  page: async ({ page, baseURL }, run) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('request', (request) => {
      const url = request.url();
      if (url.startsWith('http') && !url.startsWith(baseURL)) problems.push(`requested ${url}`);
    });
    await run(page);
    expect(problems).toEqual([]);
  },
});

export { expect };

export const panel = (page, name) => page.getByRole('region', { name, exact: true });

export const jsonIn = async (page, name) =>
  JSON.parse(await panel(page, name).locator('pre').innerText());

/** Does something, and gives the labels of the elements whose components rendered. */
export async function rendersDuring(page, act) {
  const counts = () =>
    page
      .locator('[data-renders]')
      .evaluateAll((all) => all.map((it) => [it.ariaLabel ?? it.textContent, it.dataset.renders]));
  const before = await counts();
  await act();
  await expect.poll(counts).not.toEqual(before);
  return (await counts())
    .filter(([, renders], index) => renders !== before[index][1])
    .map(([label]) => label);
}
