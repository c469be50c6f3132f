import { err, ok, type Result } from '@optics/core';
import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Marker } from '../../../ui/editor.js';

const STOP = new Error('found');

/** Runs the lenient parser until `report` is called. It recurses, so very deep text gives nothing. */
function firstReport<T>(search: (report: (found: T) => void) => void): T | undefined {
  let first: T | undefined;
  try {
    search((found) => {
      first = found;
      throw STOP;
    });
  } catch (error) {
    if (error !== STOP && !(error instanceof RangeError)) throw error;
  }
  return first;
}

/** `CommaExpected` becomes `comma expected`. */
const inWords = (code: string): string =>
  code === 'InvalidCommentToken'
    ? 'JSON has no comments'
    : code.replace(/\B[A-Z]/g, ' $&').toLowerCase();

/** Parses JSON. Browsers differ in whether their error says where, so a second parser finds that. */
export function parseJson(text: string): Result<unknown, Marker> {
  // A pasted byte-order mark becomes a space, which keeps the columns right.
  const json = text.replace(/^\uFEFF/, ' ');
  if (json.trim() === '')
    return err({ message: 'There is no data. Paste JSON, or open a file.' });
  try {
    return ok(JSON.parse(json));
  } catch (error) {
    const found = firstReport<Marker>((report) => {
      visit(
        json,
        {
          onError: (code, _offset, _length, line, column) =>
            report({
              message: inWords(printParseErrorCode(code)),
              line: line + 1,
              column: column + 1,
            }),
        },
        { disallowComments: true },
      );
    });
    return err(found ?? { message: String(error) });
  }
}

/** A sentence about the first number that JavaScript cannot hold, if there is one. */
export function lossyNumberWarning(text: string): string | undefined {
  if (!/[[:,]\s*-?(\d{16}|[\d.]+[eE]\+?\d{3})/.test(text)) return undefined;
  return firstReport<string>((report) => {
    visit(text, {
      onLiteralValue(value: unknown, offset, length, line) {
        if (typeof value !== 'number') return;
        const written = text.slice(offset, offset + length);
        if (
          Number.isFinite(value) &&
          !(/^-?\d+$/.test(written) && String(value) !== written && value !== 0)
        )
          return;
        report(
          `Line ${line + 1}: JavaScript reads ${written.slice(0, 40)} as ${value}.`,
        );
      },
    });
  });
}
