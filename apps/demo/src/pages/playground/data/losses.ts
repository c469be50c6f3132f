// What `JSON.parse` changes without a word: numbers that it rounds, and keys that it meets twice.
import { placeOf } from './places.js';
import { tokensOf, type Token } from './tokens.js';
import { counted } from './values.js';

const NAMED_LOSSES = 3;
const SHOWN_LENGTH = 40;

const shown = (text: string): string =>
  text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;

/** One spelling for each magnitude, so that `1.50` and `15e-1` are equal. */
function normalised(number: string): string {
  const [mantissa = '', exponent = '0'] = number.replace(/^-/, '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return '0';
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `0.${digits.slice(first, end)}e${whole.length - first + Number(exponent)}`;
}

/** Whether the number would be written back as another. `0.1` is not, though no double is exactly that. */
function isRounded(written: string): boolean {
  const value = Number(written);
  if (String(value) === written) return false;
  return !Number.isFinite(value) || normalised(String(value)) !== normalised(written);
}

const keyOf = ({ text }: Token): string =>
  text.includes('\\') ? (JSON.parse(text) as string) : text.slice(1, -1);

/** The text must be valid JSON, or several such values. */
function lossesIn(json: string): Record<'numbers' | 'keys', Token[]> {
  const numbers: Token[] = [];
  const keys: Token[] = [];
  const openObjects: Set<string>[] = [];
  let lastString: Token | undefined;
  for (const token of tokensOf(json)) {
    const { text } = token;
    if (text === '{') openObjects.push(new Set());
    else if (text === '}') openObjects.pop();
    else if (text.startsWith('"')) lastString = token;
    else if (text === ':' && lastString) {
      const [seen, key] = [openObjects.at(-1), keyOf(lastString)];
      if (seen?.has(key)) keys.push(lastString);
      seen?.add(key);
    } else if (/^-?\d/.test(text) && isRounded(text)) numbers.push(token);
  }
  return { numbers, keys };
}

/** Sentences that name the first few losses of each kind, and count the rest. */
export function lossWarnings(json: string): string[] {
  function sentences(
    losses: Token[],
    noun: string,
    say: (text: string) => string,
  ): string[] {
    const named = losses
      .slice(0, NAMED_LOSSES)
      .map(({ start, text }) => `Line ${placeOf(json, start).line}: ${say(text)}`);
    const rest = losses.length - named.length;
    return rest > 0
      ? [...named, `The same goes for ${counted(rest, `more ${noun}`)}.`]
      : named;
  }

  const { numbers, keys } = lossesIn(json);
  return [
    ...sentences(
      numbers,
      'number',
      (text) => `JavaScript reads ${shown(text)} as ${Number(text)}.`,
    ),
    ...sentences(
      keys,
      'key',
      (text) =>
        `The key ${shown(text)} is repeated, and only its last value is kept.`,
    ),
  ];
}
