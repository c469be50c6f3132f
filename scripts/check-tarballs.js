// Runs publint and attw on what would be published: tarballs/, or the folder that is given.
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const folder = process.argv[2] ?? 'tarballs';
for (const name of readdirSync(folder).filter((entry) => entry.endsWith('.tgz'))) {
  execSync(`publint run ${folder}/${name} --strict`, { stdio: 'inherit' });
  execSync(`attw ${folder}/${name} --profile strict --format table-flipped`, { stdio: 'inherit' });
}
