import type { Range } from './places.js';

/** The range is the fence's content, and `opening` is the offset of the line before it. */
interface Fence extends Range {
  readonly opening: number;
}

const FENCE_LINE = /^[ \t]*(`{3,}|~{3,})[ \t]*([^\s`]*)[^`\r\n]*$/gm;
const JSON_LABEL = /^(json[c5l]?|ndjson|jsonlines|geojson)$/i;

/** The fenced blocks of a Markdown text that are labelled as JSON or, failing that, all of them. */
export function fencesIn(text: string): Fence[] {
  const blocks: (Fence & { label: string })[] = [];
  let open: { marks: string; block: { end: number } } | undefined;
  for (const { 0: line, 1: marks = '', 2: label = '', index } of text.matchAll(
    FENCE_LINE,
  )) {
    if (!open) {
      // A fence that is never closed runs to the end, as in Markdown.
      const block = {
        label,
        opening: index,
        start: index + line.length,
        end: text.length,
      };
      blocks.push(block);
      open = { marks, block };
    } else if (label === '' && marks.startsWith(open.marks)) {
      open.block.end = index;
      open = undefined;
    }
  }
  const labelled = blocks.filter(({ label }) => JSON_LABEL.test(label));
  return labelled.length > 0 ? labelled : blocks;
}
