import { err, ok, type Result } from '@optics/core';
import type { Marker } from '../../../ui/editor.js';
import { fencesIn } from './fences.js';
import { lossWarnings } from './losses.js';
import { markerAt, placeOf, type Range } from './places.js';
import { syntaxProblem } from './syntax-problem.js';
import { spacesFor, tidy } from './tidy.js';
import { counted } from './values.js';

export interface Reading {
  readonly value: unknown;
  /** Sentences on how the text was read, where it was not plain JSON. */
  readonly notes: readonly string[];
}

/**
 * Reads JSON as people have it: with comments and trailing commas, as JSON Lines, or in a
 * Markdown fence. What is skipped becomes spaces, so a problem keeps its line and column.
 */
export function readData(text: string): Result<Reading, Marker> {
  const unmarked = text.replace(/^\uFEFF/, ' ');
  const bare = readJson(unmarked);
  if (bare.ok) return bare;

  const [fence, another] = fencesIn(unmarked);
  if (!fence) return bare;
  if (another) {
    const message = `A second block of JSON starts here. Keep only this one or that on line ${placeOf(text, fence.opening).line}.`;
    return err(markerAt(text, another.opening, message));
  }
  const before = spacesFor(unmarked.slice(0, fence.start));
  const fenced = readJson(before + unmarked.slice(fence.start, fence.end));
  if (!fenced.ok) return fenced;
  const note = `Read from the Markdown fence on line ${placeOf(text, fence.opening).line}. The text around it was skipped.`;
  return ok({ ...fenced.value, notes: [note, ...fenced.value.notes] });
}

function readJson(text: string): Result<Reading, Marker> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return readLooseJson(text);
  }
  return ok({ value, notes: lossWarnings(text) });
}

function readLooseJson(text: string): Result<Reading, Marker> {
  const { json, values, comments, trailingCommas } = tidy(text);
  if (values.length === 0)
    return err({ message: 'There is no data. Paste JSON, or open a file.' });

  const parsed: unknown[] = [];
  for (const range of values) {
    const value = parseRange(json, range);
    if (!value.ok) return value;
    parsed.push(value.value);
  }

  const skipped = [
    comments > 0 && counted(comments, 'comment'),
    trailingCommas > 0 && counted(trailingCommas, 'trailing comma'),
  ].filter(Boolean);
  const notes = [
    parsed.length > 1 &&
      `Read as JSON Lines: an array of ${counted(parsed.length, 'value')}.`,
    skipped.length > 0 && `Read without its ${skipped.join(' and ')}.`,
    ...lossWarnings(json),
  ].filter((note) => note !== false);
  return ok({ value: parsed.length > 1 ? parsed : parsed[0], notes });
}

function parseRange(json: string, range: Range): Result<unknown, Marker> {
  try {
    return ok(JSON.parse(json.slice(range.start, range.end)));
  } catch (error) {
    return err(syntaxProblem(json, range) ?? { message: String(error) });
  }
}
