// The validation of the whole form, by a Standard Schema or a resolver.
import { fail, sameData } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { UNEXPLAINED } from '../notes/notes.js';
import type { Settings } from '../settings.js';
import type { Place } from '../values/place.js';
import type { Context } from './context.js';
import { errorsByPlace, fromStandard, issuesIn, type Issue } from './issues.js';
import { andThen, isThenable } from './tasks.js';

/** The places that may get a new error. `true` includes all below a place. */
export type Scope = Map<Place, boolean>;

interface Request {
  readonly scope: Scope;
  readonly isDebounced?: boolean;
  /** Errors outside the scope are brought up to date too, though none is added there. */
  readonly refreshes?: boolean | undefined;
  readonly otherValues?: unknown;
}

export interface Judgement {
  readonly input: unknown;
  readonly output: unknown;
  readonly issues: readonly Issue[];
}

function judge(input: unknown, settings: Settings): Judgement | PromiseLike<Judgement> {
  const { schema, resolver } = settings;
  const standard = (schema as Partial<StandardSchemaV1> | undefined)?.['~standard'];
  if (schema && !standard) fail('schema', 'a Standard Schema', schema);
  const errors = resolver?.(input as never);
  if (isThenable(errors))
    fail('resolver', 'errors at once; use schema for async validation', errors);
  const resolved = issuesIn(errors, input);

  const conclude = (result: StandardSchemaV1.Result<unknown>): Judgement => {
    if (!result.issues) return { input, output: result.value, issues: resolved };
    // A schema that fails with no issues has still failed.
    const issues = result.issues.length > 0 ? result.issues : [{ message: UNEXPLAINED }];
    return { input, output: undefined, issues: [...Array.from(issues, fromStandard), ...resolved] };
  };
  return andThen(standard?.validate(input) ?? { value: input }, conclude);
}

const covers = (scope: Scope, place: Place): boolean =>
  scope.has(place) || place.lineage.some((above) => scope.get(above));

export interface SchemaRuns {
  readonly last: () => Judgement | undefined;
  readonly isRunningFor: (place: Place) => boolean;
  readonly placesWithErrors: () => Place[];
  readonly run: (request: Request) => void;
}

export function createSchemaRuns({ root, notes, notifier, tasks, settings }: Context): SchemaRuns {
  let last: Judgement | undefined;
  /** The scope of the run that is under way. */
  let owed: Scope = new Map();

  const runs: SchemaRuns = {
    last: () => last,
    isRunningFor: (place) => covers(owed, place),
    placesWithErrors: () => notes.withError.all(root).filter((place) => notes.of(place).schema),

    run({ scope, isDebounced, refreshes, otherValues }) {
      // The run that this one replaces still owes its places a verdict.
      for (const [place, isDeep] of owed) scope.set(place, isDeep || Boolean(scope.get(place)));
      tasks.start(runs, {
        delay: isDebounced ? settings().debounce : 0,
        blocks: true,
        work: () => judge(otherValues ?? root.value, settings()),
        apply(judgement) {
          last = judgement;
          const errors = errorsByPlace(root, judgement.issues);
          for (const place of new Set([...errors.keys(), ...runs.placesWithErrors()])) {
            const [old, next] = [notes.of(place).schema, errors.get(place)];
            if ((covers(scope, place) || (refreshes && old)) && !sameData(old, next))
              notes.amend(place, { schema: next });
          }
        },
        onWaitChange(difference) {
          owed = difference > 0 ? scope : new Map<Place, boolean>();
          notifier.announce(root);
          for (const [top, isDeep] of scope)
            for (const place of isDeep ? top.family : [top]) notifier.announce(place);
        },
      });
    },
  };
  return runs;
}
