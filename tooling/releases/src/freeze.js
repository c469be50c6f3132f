// Freezes the release whose tarballs are in tarballs/: its examples, `next/` and its build of core.
import { documentedPrograms } from '@optics/examples/documented';
import { copyFileSync, existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf, ROOT } from '../../../scripts/entry-points.js';
import {
  CHECKSUMS,
  checksumsOf,
  coreTarballOf,
  FROZEN,
  MANUAL,
  NEXT,
  printManual,
} from './releases.js';

function refuse(reason) {
  console.error(reason);
  process.exit(1);
}

const { version } = manifestOf('core');
const folder = join(FROZEN, version);
const tarball = coreTarballOf(version);
const packed = join(ROOT, 'tarballs', tarball);

if (existsSync(folder)) refuse(`Release ${version} is frozen already. Version the packages first.`);
if (!existsSync(packed)) refuse(`There is no ${tarball}. Run npm run tarballs first.`);

const manual = printManual(version, documentedPrograms());
if (existsSync(NEXT)) renameSync(NEXT, folder);
else mkdirSync(folder);
writeFileSync(join(folder, MANUAL), manual);
copyFileSync(packed, join(folder, tarball));
writeFileSync(join(folder, CHECKSUMS), checksumsOf(folder));
