import { test as base, expect } from '@playwright/test';
import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const here = import.meta.dirname;
const oldest = createRequire(join(here, '../../oldest-peers/package.json'));
const OLDEST_PEERS = Object.fromEntries(
  ['react', 'react-dom', 'react-hook-form'].map((name) => [
    name,
    dirname(oldest.resolve(`${name}/package.json`)),
  ]),
);

/** From the sources, on React's development build, whose warnings fail a test. */
async function bundle(side, pages, reactMajor) {
  const { outputFiles } = await build({
    entryPoints: [join(here, 'app', `${side}.tsx`)],
    platform: side === 'server' ? 'node' : 'browser',
    bundle: true,
    write: false,
    minifyWhitespace: true,
    jsx: 'automatic',
    conditions: ['@optics/source'],
    alias: { pages: join(here, 'app', `${pages}.tsx`), ...(reactMajor === 18 && OLDEST_PEERS) },
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  return outputFiles[0].text;
}

async function buildBothSides(pages, reactMajor) {
  const server = { exports: {} };
  const code = await bundle('server', pages, reactMajor);
  new Function('module', 'exports', 'require', code)(server, server.exports, oldest);
  return { html: server.exports.html, script: await bundle('client', pages, reactMajor) };
}

const builds = {};

export const test = base.extend({
  reactMajor: [19, { option: true, scope: 'worker' }],
  /** The file in `app/` whose exports can be shown. */
  pages: ['natives', { option: true }],

  // A new tab takes longer than most of these tests, so they share one.
  tab: [
    async ({ browser }, run) =>
      run(await browser.newPage({ locale: 'en-US', timezoneId: 'America/Los_Angeles' })),
    { scope: 'worker' },
  ],
  page: ({ tab }, run) => run(tab),

  /** The pages' script, and the function that gives the HTML of one. */
  built: async ({ pages, reactMajor }, run) =>
    run(await (builds[pages] ??= buildBothSides(pages, reactMajor))),

  /** A console error or an uncaught one fails the test. */
  app: async ({ page, built, reactMajor }, run) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    const show = async (html) => {
      await page.goto('about:blank');
      await page.setContent(`<!doctype html><div id="root">${html}</div>`);
    };
    const start = async (how, name, props) => {
      await page.evaluate(built.script);
      const version = await page.evaluate((args) => globalThis.start(...args), [how, name, props]);
      expect(parseInt(version)).toBe(reactMajor);
    };
    await run({
      async mount(name, props = {}) {
        await show('');
        await start('mount', name, props);
      },
      /** Shows the server's HTML, and gives the function that hydrates it. */
      async serve(name, props = {}) {
        await show(built.html(name, props));
        return () => start('hydrate', name, props);
      },
      values: () => page.evaluate(() => globalThis.probe.values()),
      /** What each submit was given. */
      saved: () => page.evaluate(() => globalThis.probe.saved),
      /** Calls a command of the form. */
      run: (command, ...args) =>
        page.evaluate(
          ([name, given]) => void globalThis.probe.form[name](...given),
          [command, args],
        ),
      /** Lets a slow handler go on. */
      answer: (errors) => page.evaluate((given) => globalThis.probe.answer(given), errors),
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
    });
    page.removeAllListeners('pageerror').removeAllListeners('console');
    expect(problems).toEqual([]);
  },
});

export { expect };
