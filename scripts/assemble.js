// The `prepare` step of `npm install git+…`: builds the six packages, and gathers them under dist/
// as the one package `optics`.
import { execSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { LAYERS, ROOT } from './entry-points.js';
import { renameLayers } from './rename.js';

// pnpm runs `prepare` on every install of the workspace, and takes single packages from git.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit();

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
// npm passes the flags of the user's command on to its scripts. These would spoil the build.
const FLAGS = /^npm_config_(global|prefix|local_prefix|omit|production|force|dry_run|save.*)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FLAGS.test(name)));
const pnpm = (words) =>
  execSync(`npx -y ${packageManager} --filter "{./packages/*}..." ${words}`, {
    cwd: ROOT,
    env: { ...env, CI: 'true', NODE_ENV: 'development' },
    stdio: 'inherit',
  });
pnpm('install --frozen-lockfile');
pnpm('run build');

const dist = join(ROOT, 'dist');
rmSync(dist, { recursive: true, force: true });
for (const layer of LAYERS) {
  cpSync(join(ROOT, 'packages', layer, 'dist'), join(dist, layer), { recursive: true });
}

// A package can import itself by name, so all layers share the one engine.
renameLayers(dist, 'optics');
