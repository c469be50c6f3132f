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
