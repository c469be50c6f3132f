// A preprocessor is a part of a schema that hands any input to a function of the program's own, as
// `z.preprocess` does. That function may be there to read text, or only to tidy a value that has
// its type. Nothing declares which, so it is tried on both.
import { sameData } from '@optics/core/keys';
import { cached, isDate, own, type Keyed } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { readKey } from '../engine/tree/paths.js';
import { isEmptyEntry } from './entry-value.js';
import { converterOf, preprocessorOf, type Expectation } from './expectation.js';
import { isYesOrNo, type Posted } from './posted.js';
import type { Reading, Undecided } from './reading.js';

/** Gives what `withType` gives. At a preprocessor's place, `decideInputs` may yet put the text there. */
export function typedForNow(
  { ownEntries, isList }: Pick<Posted, 'ownEntries' | 'isList'>,
  expected: Expectation,
  reading: Reading,
  withType: (reading: Reading) => unknown,
): unknown {
  const preprocessor = converterOf(expected) ? undefined : preprocessorOf(expected);
  if (!preprocessor) return withType(reading);

  const trial: Reading = { ...reading, unparsed: [], undecided: [] };
  const typed = withType(trial);
  const isSeveral = isList || (Array.isArray(typed) && ownEntries.length > 1);
  const filled = ownEntries.filter((it) => !isEmptyEntry(it));
  const keepsBlanks = Array.isArray(typed) && typed.length === ownEntries.length;
  const members = keepsBlanks ? ownEntries : filled;
  const text = isSeveral ? members : (filled.at(-1) ?? '');
  const { unparsed } = trial;
  if (typed !== text || unparsed.length > 0)
    reading.undecided.push({ trail: expected.trail, preprocessor, text, typed, unparsed });
  return typed;
}

type Outcome =
  | { readonly kind: 'accepted'; readonly output: unknown }
  | { readonly kind: 'refused'; readonly reasons: readonly unknown[] }
  | { readonly kind: 'threw' };

async function outcomeOf(preprocessor: StandardSchemaV1, input: unknown): Promise<Outcome> {
  try {
    const result = await preprocessor['~standard'].validate(input);
    if (!result.issues) return { kind: 'accepted', output: result.value };
    // A message may quote the input, and a code does not.
    const reasons = result.issues.map((it) => own(it, 'code') ?? own(it, 'type') ?? it.message);
    return { kind: 'refused', reasons };
  } catch {
    // A function that expects text may throw for a number, and the other way round.
    return { kind: 'threw' };
  }
}

const leavesAlone = (outcome: Outcome, input: unknown): boolean =>
  outcome.kind === 'accepted' && sameData(outcome.output, input);

const NONSENSE = '\u{FFFD}';

/** A function that makes the same of any text, as by falling back to `null`, has not read this one. */
async function hasRead({ preprocessor, text }: Undecided, outcome: Outcome): Promise<boolean> {
  if (leavesAlone(outcome, text)) return false;
  const nonsense = Array.isArray(text) ? text.map(() => NONSENSE) : NONSENSE;
  return !sameData(outcome, await outcomeOf(preprocessor, nonsense));
}

/** A blank, a date or a plain yes or no has one meaning, which `Number` or `Boolean` would lose. */
const hasOneMeaning = ({ text, typed }: Undecided): boolean =>
  text === '' ||
  isDate(typed) ||
  (typeof typed === 'boolean' && typeof text === 'string' && isYesOrNo(text));

/** A function that is only for text makes the same of `true` and `false`, or of two numbers. */
async function readsTyped({ preprocessor, typed }: Undecided, outcome: Outcome): Promise<boolean> {
  if (outcome.kind !== 'accepted') return false;
  if (typeof typed !== 'boolean' && typeof typed !== 'number') return false;
  const other = typeof typed === 'boolean' ? !typed : typed + 1;
  return !sameData(outcome, await outcomeOf(preprocessor, other));
}

/** What a radio or a select may post for yes. `on`, `true` and `1` are left out, since a checkbox posts those. */
const WORDS_FOR_YES = ['yes', 'Yes', 'y', 'Y', 'ja', 'Ja', 'oui', 'Oui', 'si', 'sí', 'sì', 'sim'];

const awaitsWordByPreprocessor = new WeakMap<StandardSchemaV1, Promise<boolean>>();

/** A test such as `it === true || it === 'ja'` makes the same of all other texts, and yet has read them. */
const awaitsWordForYes = (preprocessor: StandardSchemaV1): Promise<boolean> =>
  cached(awaitsWordByPreprocessor, preprocessor, async () => {
    const [fromNonsense, ...others] = await Promise.all(
      [NONSENSE, ...WORDS_FOR_YES].map((text) => outcomeOf(preprocessor, text)),
    );
    return others.some((it) => !sameData(it, fromNonsense));
  });

/** Whether the text has only been coerced: to the value that it stands for, or from a blank to 0. */
async function isCoerced(place: Undecided, output: unknown, fromTyped: Outcome): Promise<boolean> {
  if (place.text === '') return output === 0;
  return output === place.typed && readsTyped(place, fromTyped);
}

async function wantsText(place: Undecided): Promise<boolean> {
  const { preprocessor, text, typed, unparsed } = place;
  const fromText = await outcomeOf(preprocessor, text);
  if (fromText.kind === 'threw') return false;
  if (unparsed.length > 0) return leavesAlone(fromText, text) || hasRead(place, fromText);

  const fromTyped = await outcomeOf(preprocessor, typed);
  if (fromTyped.kind === 'threw') return true;
  if (sameData(fromText, fromTyped)) return false;
  if (leavesAlone(fromTyped, typed) && (hasOneMeaning(place) || leavesAlone(fromText, text)))
    return false;
  if (fromText.kind === 'refused') return hasRead(place, fromText);
  if (fromTyped.kind === 'refused') return true;
  if (typeof typed !== 'boolean')
    return !(await isCoerced(place, fromText.output, fromTyped)) && hasRead(place, fromText);
  if (!(await readsTyped(place, fromTyped))) return true;
  // The function takes a boolean, so a checkbox's own `value` is a tick unless it looks for another text.
  return (await hasRead(place, fromText)) || awaitsWordForYes(preprocessor);
}

/** Puts the text where a preprocessor reads it. The containers on the way were made for this post. */
export async function decideInputs(values: unknown, reading: Reading): Promise<void> {
  for (const place of reading.undecided) {
    if (await wantsText(place)) {
      const parent = place.trail.slice(0, -1).reduce(readKey, values) as Keyed;
      parent[place.trail.at(-1) as string | number] = place.text;
    } else {
      reading.unparsed.push(...place.unparsed);
    }
  }
}
