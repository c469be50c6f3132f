// The compiler counts offsets, and the protocol lines and characters. Lines end as the editor's do.
import type ts from 'typescript';
import type { Position, Range } from 'vscode-languageserver-protocol';
import { placeOf } from '../data/places.js';

export const offsetOf = (code: string, { line, character }: Position): number =>
  code
    .split('\n', line)
    .reduce((offset, text) => offset + text.length + 1, character);

function positionOf(code: string, offset: number): Position {
  const { line, column } = placeOf(code, offset);
  return { line: line - 1, character: column - 1 };
}

export const rangeOf = (code: string, { start, length }: ts.TextSpan): Range => ({
  start: positionOf(code, start),
  end: positionOf(code, start + length),
});
