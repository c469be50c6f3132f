// Release 1.1 was built with one-letter names for the properties of steps, cursors and refusals. An
// application may hold it beside this copy of core, so whatever passes between the two is translated.
// No short name is also a full one, so swapping each name for its other serves both directions.
import type { Cursor } from './cursor.js';
import type { Part, Step, Steps, StepUpdate, Track, Visit } from './step.js';
import type { Keyed } from './values.js';

const SHORT_NAMES: Readonly<Record<string, string>> = {
  args: 'a',
  branches: 'w',
  children: 'c',
  computed: 'd',
  cursorAt: 'u',
  explain: 'e',
  holdsData: 'h',
  holdsOptics: 'b',
  insert: 'i',
  isFromFocus: 'o',
  keyIn: 'k',
  kind: 't',
  lastKey: 'y',
  parts: 'p',
  plainKey: 'n',
  read: 'j',
  reversed: 'x',
  role: 'r',
  search: 'g',
  trace: 'f',
  track: 'q',
  trail: 'l',
  visit: 'v',
};

const otherName = (name: string): string =>
  SHORT_NAMES[name] ?? Object.keys(SHORT_NAMES).find((full) => SHORT_NAMES[full] === name) ?? name;

const underEitherName = (object: Keyed, name: string): unknown =>
  object[name] ?? object[otherName(name)];

/** How to translate the values of some properties, by their full names. Others are kept as they are. */
type Translators = Readonly<Record<string, (value: never, owner: Keyed) => unknown>>;

/** Holds each pair both ways, so that what returns to its own copy of core is the original again. */
const translations = new WeakMap<object, object>();

function translateOnce<Value extends object>(original: Value, translate: () => object): Value {
  let translation = translations.get(original);
  if (!translation) {
    translation = translate();
    translations.set(original, translation).set(translation, original);
  }
  return translation as Value;
}

const withOtherNames = <Value extends object>(original: Value, translators: Translators): Value =>
  translateOnce(original, () =>
    Object.fromEntries(
      Object.entries(original).map(([name, value]: [string, unknown]) => {
        const other = otherName(name);
        const translate = translators[name] ?? translators[other];
        return [other, value && translate ? translate(value as never, original as Keyed) : value];
      }),
    ),
  );

/** Starts at the root, because a trail may be too long to recurse along. */
function translateTrail(last: Keyed): Keyed {
  const untranslated: Keyed[] = [];
  let link: Keyed | undefined = last;
  while (link && !translations.has(link)) {
    untranslated.push(link);
    link = underEitherName(link, 'trail') as Keyed | undefined;
  }
  const translateLink = (next: Keyed): Keyed => withOtherNames(next, { trail: translateLink });
  untranslated.reverse().forEach(translateLink);
  return translateLink(last);
}

const translateCursor = (cursor: Cursor): Cursor =>
  withOtherNames(cursor, {
    trail: translateTrail,
    parts: (parts: ReadonlyMap<PropertyKey, Cursor>) =>
      new Map([...parts].map(([field, part]) => [field, translateCursor(part)])),
  });

/**
 * Changes the refusal itself, as every step does that it passes. Other errors stay as they are. Its `site`
 * needs no other name: only the copy that runs the whole operation sets and reads that.
 */
function translateRefusal(error: unknown): unknown {
  const refusal = error as Keyed | null | undefined;
  if (refusal?.needsContext !== true) return error;
  for (const name of ['isFromFocus', 'lastKey']) {
    const short = otherName(name);
    [refusal[name], refusal[short]] = [refusal[short], refusal[name]];
  }
  return refusal;
}

/** A function of one copy of core, for the other to call. */
const translatingRefusals =
  <Args extends unknown[], Result>(call: (...args: Args) => Result) =>
  (...args: Args): Result => {
    try {
      return call(...args);
    } catch (error) {
      throw translateRefusal(error);
    }
  };

const holdsOptics = (step: Keyed): boolean => Boolean(underEitherName(step, 'holdsOptics'));

const STEP_TRANSLATORS: Translators = {
  reversed: translateStep,
  children: translateSteps,
  branches: (branches: readonly Steps[]) => branches.map(translateSteps),
  parts: (parts: readonly Part[]) => parts.map(([field, steps]) => [field, translateSteps(steps)]),

  // A step that holds optics runs them with its own copy's engine, which adds to each refusal on its
  // way out. Other steps only let refusals pass, and a wrapper on each would use up the stack.
  visit: (visit: Visit, step): Visit =>
    holdsOptics(step)
      ? translatingRefusals((source, visitor) => visit(source, translatingRefusals(visitor)))
      : visit,

  update: (update: StepUpdate, step): StepUpdate =>
    holdsOptics(step)
      ? translatingRefusals((source, next, change) =>
          update(source, translatingRefusals(next), change),
        )
      : update,

  track: (track: Track): Track =>
    translatingRefusals((source, from, next, run) =>
      track(
        source,
        translateCursor(from),
        translatingRefusals((focus, cursor, key) => next(focus, translateCursor(cursor), key)),
        run,
      ),
    ),

  cursorAt:
    (cursorAt: NonNullable<Step['cursorAt']>): Step['cursorAt'] =>
    (focus, from, key) =>
      translateCursor(cursorAt(focus, translateCursor(from), key)),

  trace:
    (trace: NonNullable<Step['trace']>): Step['trace'] =>
    (refusal, source) => {
      translateRefusal(refusal);
      trace(refusal, source);
      translateRefusal(refusal);
    },
};

function translateStep(step: Step): Step {
  return withOtherNames(step, STEP_TRANSLATORS);
}

/** Steps with short names for steps with full ones, and the other way round. */
export function translateSteps(steps: Steps): Steps {
  return translateOnce(steps, () => steps.map(translateStep));
}
