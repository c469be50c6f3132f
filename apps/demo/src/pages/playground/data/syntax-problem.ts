import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Marker } from '../../../ui/editor.js';
import { markerAt, type Range } from './places.js';

const STOP = new Error('found');

/** What other programs write where JSON has no form, each with what to do about it. */
const STRANGERS: readonly [start: RegExp, advice: string][] = [
  [/^([-+]?(NaN|Infinity|inf)|nan|undefined)\b/, 'Write null, or put it in quotes.'],
  [/^(True|False|None)\b/, 'Write true, false or null.'],
  [/^['‘’“”]/, 'Put text and keys in straight double quotes.'],
];

function strangerMessage(text: string): string | undefined {
  for (const [start, advice] of STRANGERS) {
    const [found] = start.exec(text) ?? [];
    if (found) return `${found} is not JSON. ${advice}`;
  }
  return undefined;
}

/** The parser's own word for this, "invalid symbol", tells a visitor nothing. */
function symbolMessage(text: string): string {
  const [word = ''] = /^[^\s,:[\]{}"]{1,30}/.exec(text) ?? [];
  return `${word} has no meaning in JSON. Text goes in double quotes.`;
}

/** `CommaExpected` becomes `comma expected`. */
const inWords = (code: string): string =>
  code.replace(/\B[A-Z]/g, ' $&').toLowerCase();

/**
 * The first fault in that range of the text. Browsers differ in whether their error says where,
 * so a second parser finds that. It recurses, so very deep text gives nothing.
 */
export function syntaxProblem(
  json: string,
  { start, end }: Range,
): Marker | undefined {
  const text = json.slice(start, end);
  let problem: Marker | undefined;
  try {
    visit(text, {
      onError(code, offset) {
        const [name, rest] = [printParseErrorCode(code), text.slice(offset)];
        const message =
          strangerMessage(rest) ??
          (name === 'InvalidSymbol' ? symbolMessage(rest) : inWords(name));
        problem = markerAt(json, start + offset, message);
        throw STOP;
      },
    });
  } catch (error) {
    if (error !== STOP && !(error instanceof RangeError)) throw error;
  }
  return problem;
}
