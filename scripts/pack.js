// Packs the packages into tarballs/, or with `--scope @acme` into tarballs/acme/. `--build` builds
// them first. The build starts here so that a bad argument is refused without that wait.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { LAYERS, manifestOf, ROOT } from './entry-points.js';
import { moveToScope } from './scope.js';
import { addSignposts, isSignpost } from './signposts.js';

/** npm allows 214 characters for a whole name. */
const LONGEST_SCOPE = 214 - Math.max(...LAYERS.map((layer) => `/${layer}`.length));

function refuse(reason) {
  console.error(`${reason}\nUsage: npm run tarballs [-- --scope @acme]`);
  process.exit(1);
}

function readArguments() {
  const options = { scope: { type: 'string', multiple: true }, build: { type: 'boolean' } };
  try {
    return parseArgs({ options }).values;
  } catch (error) {
    return refuse(error.message);
  }
}

function checkedScope(scopes) {
  if (!scopes) return undefined;
  const [scope] = scopes;
  if (scopes.length > 1) refuse('Give one scope at a time.');
  if (!/^@[a-z\d][a-z\d._-]*$/.test(scope)) {
    refuse(
      `"${scope}" is not a scope. Write @, a lower-case letter or a digit, and then any of a-z 0-9 . _ -`,
    );
  }
  if (scope.length > LONGEST_SCOPE) refuse(`A scope has at most ${LONGEST_SCOPE} characters.`);
  if (scope === '@optics') refuse('@optics belongs to another project. Give a scope that you own.');
  return scope;
}

/** Copies what a package ships. Its `files` leaves the tests out when the copy is packed. */
function copyPackage(layer, folder) {
  for (const name of ['dist', 'src', 'README.md']) {
    // A `pnpm pack` by hand leaves signposts in dist.
    const options = { recursive: true, filter: (path) => !isSignpost(path) };
    cpSync(join(ROOT, 'packages', layer, name), join(folder, name), options);
  }
  cpSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'));
  // These two work only inside the workspace.
  const manifest = { ...manifestOf(layer), scripts: undefined, devDependencies: undefined };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}

const given = readArguments();
const scope = checkedScope(given.scope);
if (given.build) {
  execSync('turbo run build --filter="./packages/*" --output-logs=errors-only', {
    cwd: ROOT,
    stdio: 'inherit',
  });
}

const destination = join(ROOT, 'tarballs', scope?.slice(1) ?? '');
const tarballsIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.tgz'));

const stage = mkdtempSync(join(tmpdir(), 'optics-pack-'));
try {
  for (const layer of LAYERS) {
    const folder = join(stage, layer);
    copyPackage(layer, folder);
    if (scope) moveToScope(folder, layer, scope);
    else addSignposts(join(folder, 'dist'));
  }
  const folders = LAYERS.map((layer) => `./${layer}`).join(' ');
  execSync(`npm pack ${folders} --loglevel error`, { cwd: stage });

  mkdirSync(destination, { recursive: true });
  for (const name of tarballsIn(destination)) rmSync(join(destination, name), { recursive: true });
  for (const name of tarballsIn(stage)) {
    cpSync(join(stage, name), join(destination, name));
    console.log(relative(ROOT, join(destination, name)));
  }
} finally {
  rmSync(stage, { recursive: true });
}
