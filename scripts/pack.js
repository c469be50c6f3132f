// Packs every built package into tarballs/.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
rmSync(join(root, 'tarballs'), { recursive: true, force: true });
// Turbo has built them, so `prepack` would only build them again.
execSync(
  'pnpm --filter "./packages/*" --config.ignore-scripts=true pack --pack-destination tarballs',
  { cwd: root },
);
