// Packs every built package into tarballs/.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './entry-points.js';

rmSync(join(ROOT, 'tarballs'), { recursive: true, force: true });
// Turbo has built them, so `prepack` would only build them again.
execSync(
  'pnpm --filter "./packages/*" --config.ignore-scripts=true pack --pack-destination tarballs',
  { cwd: ROOT },
);
