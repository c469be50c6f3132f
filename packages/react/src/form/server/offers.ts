// A reader is a part of a schema that hands any input to a function of the program's own, as
// `z.preprocess` does. That function may be there to read text, or only to tidy a value that has
// its type. So a reader is offered the text first, and then the value that the text stands for.
import type { Keyed } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { readKey } from '../engine/tree/paths.js';
import { isEmptyEntry } from './entry-value.js';
import { converterOf, readerOf, type Expectation } from './expectation.js';
import { isYesOrNo, type Posted } from './posted.js';
import { newReading, type Offer, type Reading } from './reading.js';

/** Gives what `readTyped` gives. At a reader's place it gives the text, until `settleOffers` has run. */
export function offerToReader(
  { ownEntries, isList }: Pick<Posted, 'ownEntries' | 'isList'>,
  expected: Expectation,
  reading: Reading,
  readTyped: (reading: Reading) => unknown,
): unknown {
  const reader = converterOf(expected) ? undefined : readerOf(expected);
  if (!reader) return readTyped(reading);

  const trial = newReading();
  const typed = readTyped(trial);
  const isSeveral = isList || (Array.isArray(typed) && ownEntries.length > 1);
  const text = isSeveral ? ownEntries : (ownEntries.findLast((it) => !isEmptyEntry(it)) ?? '');
  const isTyped = trial.problems.length === 0 && trial.unparsed.length === 0;
  if (isTyped) reading.offers.push({ trail: expected.trail, reader, text, typed });
  return text;
}

/** The output of a reader, unless it refuses the input. */
async function tryReading(
  reader: StandardSchemaV1,
  input: unknown,
): Promise<{ readonly value: unknown } | undefined> {
  try {
    const result = await reader['~standard'].validate(input);
    return result.issues ? undefined : result;
  } catch {
    // A function that expects text may throw for a number, and the other way round.
    return undefined;
  }
}

/** A blank or a plain yes or no has one meaning, which `Number` or `Boolean` would lose. */
const isPlainlyMeant = ({ text, typed }: Offer): boolean =>
  typeof typed === 'boolean'
    ? typeof text === 'string' && isYesOrNo(text)
    : text === '' && typed == null;

async function inputFor(offer: Offer): Promise<unknown> {
  const { reader, text, typed } = offer;
  const fromText = await tryReading(reader, text);
  if (fromText && (!isPlainlyMeant(offer) || fromText.value === typed)) return text;
  const fromTyped = await tryReading(reader, typed);
  return fromTyped && (!fromText || fromTyped.value === typed) ? typed : text;
}

/** Puts what each reader accepts in its place. The containers on the way were made for this post. */
export async function settleOffers(values: unknown, { offers }: Reading): Promise<void> {
  for (const offer of offers) {
    const input = await inputFor(offer);
    const parent = offer.trail.slice(0, -1).reduce(readKey, values) as Keyed;
    const key = offer.trail.at(-1) as string | number;
    if (input !== undefined || Array.isArray(parent)) parent[key] = input;
    else Reflect.deleteProperty(parent, key);
  }
}
