import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { moveColumns } from './source-map.js';

/** The edited text, and the column to which each place in the old text has gone. */
function edit(text, pattern, replacementOf) {
  const growths = new Map();
  const lines = text.split('\n').map((content, line) => {
    growths.set(line, []);
    return content.replace(pattern, (found, ...details) => {
      const start = details.find((detail) => typeof detail === 'number');
      const replacement = replacementOf(found);
      growths.get(line).push({ end: start + found.length, by: replacement.length - found.length });
      return replacement;
    });
  });
  const columnOf = (line, column) =>
    (growths.get(line) ?? [])
      .filter(({ end }) => end <= column)
      .reduce((moved, { by }) => moved + by, column);
  return { text: lines.join('\n'), columnOf };
}

const unedited = (text) => ({ text, columnOf: (_line, column) => column });

/**
 * Replaces `pattern`, within lines, in those files under `folder` whose names match `files`. Source
 * maps stay true, and the copies of sources that they hold are edited like the files.
 */
export function replaceInFiles(folder, { files, pattern, replacementOf }) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!files.test(name)) continue;
    const file = join(folder, name);
    const editText = (text) => edit(text, pattern, (found) => replacementOf(found, file));
    const output = editText(readFileSync(file, 'utf8'));
    writeFileSync(file, output.text);
    if (!existsSync(`${file}.map`)) continue;

    const map = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
    const sources = map.sources.map((source, index) => {
      const text = map.sourcesContent?.[index];
      return text && files.test(source) ? editText(text) : unedited(text);
    });
    const inSources = sources.map(({ columnOf }) => columnOf);
    map.mappings = moveColumns(map.mappings, output.columnOf, inSources);
    map.sourcesContent &&= sources.map(({ text }) => text);
    writeFileSync(`${file}.map`, JSON.stringify(map));
  }
}
