import { chromiumPath } from '@optics/testing/chromium';
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import type { Times } from '../harness.js';
import type { FormWorkload } from './workloads.js';

declare const timeForms: (workload: FormWorkload, alone?: string) => Promise<Times>;
declare const formNames: (workload: FormWorkload) => string[];

/** The built packages, on React's production build. */
const bundle = (): string =>
  buildSync({
    entryPoints: [join(import.meta.dirname, 'page.tsx')],
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  }).outputFiles[0]?.text ?? '';

/** Starts a new browser. With `isolated`, each contender gets a page of its own. */
export async function inChromium(workload: FormWorkload, isolated: boolean): Promise<Times> {
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  const content = bundle();
  const open = async (): ReturnType<typeof browser.newPage> => {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    return page;
  };
  try {
    const turns = isolated
      ? await (await open()).evaluate((it) => formNames(it), workload)
      : [undefined];
    const times: Times = {};
    for (const alone of turns) {
      const page = await open();
      const request = { workload, alone };
      Object.assign(times, await page.evaluate((it) => timeForms(it.workload, it.alone), request));
      await page.close();
    }
    return times;
  } finally {
    await browser.close();
  }
}
