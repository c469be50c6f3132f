// Packs every public package into tarballs/.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { LAYERS, ROOT } from './entry-points.js';

rmSync(join(ROOT, 'tarballs'), { recursive: true, force: true });
const filters = LAYERS.map((layer) => `--filter @optics/${layer}`).join(' ');
// Turbo has built them, so `prepack` would only build them again.
execSync(`pnpm ${filters} --config.ignore-scripts=true pack --pack-destination tarballs`, {
  cwd: ROOT,
});
