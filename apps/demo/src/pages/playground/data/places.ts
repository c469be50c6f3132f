import type { Marker } from '../../../ui/editor.js';

/** A stretch of text, by offsets. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export function placeOf(
  text: string,
  offset: number,
): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

export const markerAt = (text: string, offset: number, message: string): Marker => ({
  message,
  ...placeOf(text, offset),
});
