// Runs publint and attw on what would be published.
import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

for (const name of readdirSync('tarballs')) {
  execSync(`publint run tarballs/${name} --strict`, { stdio: 'inherit' });
  execSync(`attw tarballs/${name} --profile strict --format table-flipped`, { stdio: 'inherit' });
}
