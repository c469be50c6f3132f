// Today's core and the build of each released one, with the same entry points loaded from each.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { coreTarballOf, FROZEN, VERSIONS } from '../src/releases.js';

const SUBPATHS = ['compile', 'keys', 'pointfree', 'ramda', 'store', 'text', 'union'];

async function load(importEntry) {
  const entries = SUBPATHS.map(async (subpath) => [subpath, await importEntry(subpath)]);
  return { ...(await importEntry('')), entries: Object.fromEntries(await Promise.all(entries)) };
}

function loadReleased(version) {
  // Under node_modules, Vitest leaves the files to Node, so they run as they were built.
  const folder = join(import.meta.dirname, '../node_modules/.cache', `core-${version}`);
  mkdirSync(folder, { recursive: true });
  const tarball = relative(folder, join(FROZEN, version, coreTarballOf(version)));
  execFileSync('tar', ['-xzf', tarball, 'package/dist'], { cwd: folder });
  return load((subpath) => import(join(folder, `package/dist/${subpath || 'index'}.js`)));
}

export const today = await load((subpath) => import(`@optics/core${subpath && `/${subpath}`}`));

/** `[version, core]`, from 1.1 on. The optics of 1.0 work in no other release. */
export const RELEASED = await Promise.all(
  VERSIONS.filter((version) => existsSync(join(FROZEN, version, coreTarballOf(version)))).map(
    async (version) => [version, await loadReleased(version)],
  ),
);
