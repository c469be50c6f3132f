// The validation of the whole form, by a Standard Schema or a resolver.
import { fail, sameData } from '@optics/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Notebook } from '../notes/notebook.js';
import { UNEXPLAINED } from '../notes/notes.js';
import type { Notifier } from '../notes/notifier.js';
import type { Settings } from '../settings.js';
import type { Place } from '../values/place.js';
import { errorsByPlace, fromStandard, issuesIn, type Issue } from './issues.js';
import { isThenable, type Tasks } from './tasks.js';

/** The places that may get a new error. `true` includes all below a place. */
export type Scope = Map<Place, boolean>;

interface Request {
  readonly scope: Scope;
  readonly isDebounced?: boolean;
  /** Errors outside the scope are brought up to date too, though none is added there. */
  readonly refreshes?: boolean | undefined;
  /** Others than the form's own. */
  readonly values?: unknown;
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
  const result = standard?.validate(input) ?? { value: input };
  return isThenable(result) ? result.then(conclude) : conclude(result);
}

const covers = (scope: Scope, place: Place): boolean =>
  scope.has(place) || place.lineage.some((above) => scope.get(above));

interface Parts {
  readonly root: Place;
  readonly notes: Notebook;
  readonly notifier: Notifier;
  readonly tasks: Tasks;
  readonly settings: () => Settings;
}

export class SchemaRuns {
  readonly #parts: Parts;
  #scope: Scope = new Map();
  #last: Judgement | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  get last(): Judgement | undefined {
    return this.#last;
  }

  get isRunning(): boolean {
    return this.#parts.tasks.has(this);
  }

  isRunningFor(place: Place): boolean {
    return this.isRunning && covers(this.#scope, place);
  }

  placesWithErrors(): Place[] {
    const { root, notes } = this.#parts;
    return notes.withError.all(root).filter((place) => notes.of(place).schema);
  }

  run({ scope, isDebounced, refreshes, values }: Request): void {
    const { root, notifier, tasks, settings } = this.#parts;
    // The run that this one replaces still owes its places a verdict.
    if (this.isRunning) {
      for (const [place, isDeep] of this.#scope)
        scope.set(place, isDeep || Boolean(scope.get(place)));
    }
    this.#scope = scope;

    tasks.start(this, {
      delay: isDebounced ? settings().debounce : 0,
      blocks: true,
      work: () => judge(values === undefined ? root.value : values, settings()),
      apply: (judgement) => this.#apply(judgement, scope, refreshes),
      onWaitChange() {
        notifier.announce(root);
        for (const [top, isDeep] of scope)
          for (const place of isDeep ? top.subtree : [top]) notifier.announce(place);
      },
    });
  }

  #apply(judgement: Judgement, scope: Scope, refreshes: boolean | undefined): void {
    const { root, notes } = this.#parts;
    this.#last = judgement;
    const errors = errorsByPlace(root, judgement.issues);
    for (const place of new Set([...errors.keys(), ...this.placesWithErrors()])) {
      const [old, next] = [notes.of(place).schema, errors.get(place)];
      if ((covers(scope, place) || (refreshes && old)) && !sameData(old, next))
        notes.amend(place, { schema: next });
    }
  }
}
