import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';
import { LAYERS, ROOT } from '../../../../scripts/entry-points.js';

/** A specifier is one word, so a file has as many words after its imports are rewritten. */
const WORD = /[\w$@./-]+|\S/g;

/** For each word of a built file: the source, the line and the text that its map leads to. */
function originsOf(file) {
  const payload = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
  const map = new SourceMap(payload);
  const sources = new Map(
    payload.sources.map((source, index) => [source, payload.sourcesContent[index]?.split('\n')]),
  );
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines.flatMap((text, line) =>
    [...text.matchAll(WORD)].map(({ index }) => {
      const { originalSource, originalLine, originalColumn } = map.findEntry(line, index);
      const rest = sources.get(originalSource)?.[originalLine]?.slice(originalColumn);
      return `${originalSource}:${originalLine} ${rest}`;
    }),
  );
}

/** The installed layers' maps lead to the same places as those that the build wrote. */
export function expectMapsToHold(project, scope) {
  for (const layer of LAYERS) {
    const built = join(ROOT, 'packages', layer, 'dist');
    const installed = join(project.folder, 'node_modules', scope, layer, 'dist');
    const maps = readdirSync(built, { recursive: true }).filter((name) => name.endsWith('.map'));
    expect(maps).not.toEqual([]);
    for (const name of maps.map((map) => map.slice(0, -'.map'.length))) {
      const expected = originsOf(join(built, name));
      const found = originsOf(join(installed, name)).map((it) => it.replaceAll(scope, '@optics'));
      const astray = found.filter((origin, index) => origin !== expected[index]);
      expect(astray.slice(0, 3), `${layer}/dist/${name}`).toEqual([]);
    }
  }
}
