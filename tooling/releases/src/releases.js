// Reads `frozen/`, which has a folder for each release, and `next/`, which becomes the next one.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';

export const FROZEN = join(import.meta.dirname, '../frozen');
export const NEXT = join(import.meta.dirname, '../next');
export const CHECKSUMS = 'SHA256SUMS';
export const MANUAL = 'manual.md';

export const VERSIONS = readdirSync(FROZEN).sort((a, b) =>
  a.localeCompare(b, 'en', { numeric: true }),
);

export const coreTarballOf = (version) => `optics-core-${version}.tgz`;

const filesIn = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : []);

/** What `sha256sum` prints for the files of a release. */
export const checksumsOf = (folder) =>
  filesIn(folder)
    .filter((name) => name !== CHECKSUMS)
    .map((name) => {
      const bytes = readFileSync(join(folder, name));
      return `${createHash('sha256').update(bytes).digest('hex')}  ${name}\n`;
    })
    .join('');

export const printManual = (version, programs) =>
  [
    `# The examples of release ${version}\n`,
    ...programs.map(({ name, code }) => `## ${name}\n\n\`\`\`tsx\n${code.trimEnd()}\n\`\`\`\n`),
  ].join('\n');

/** The examples from the docs of each release. One that a later release repeats comes once. */
export function manualPrograms() {
  const byCode = new Map();
  for (const version of VERSIONS) {
    const text = readFileSync(join(FROZEN, version, MANUAL), 'utf8');
    for (const [, name, code] of text.matchAll(/^## (\S+)\n\n```tsx\n(.*?)^```$/gms)) {
      if (!byCode.has(code)) byCode.set(code, { name: `${version}-${name}`, code });
    }
  }
  return [...byCode.values()];
}

const programsIn = (folder, prefix) =>
  filesIn(folder)
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => ({
      name: `${prefix}-${parse(name).name}`,
      extension: parse(name).ext,
      code: readFileSync(join(folder, name), 'utf8'),
    }));

/** The programs that were written for the guard, those for the next release included. */
export const handWrittenPrograms = () => [
  ...VERSIONS.flatMap((version) => programsIn(join(FROZEN, version), version)),
  ...programsIn(NEXT, 'next'),
];
