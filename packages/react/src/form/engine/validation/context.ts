// The parts of a form that validation works with.
import type { Settings } from '../settings.js';
import type { Place } from '../values/place.js';
import type { Issue } from './issues.js';
import type { Tasks } from './tasks.js';

export interface CheckContext {
  readonly values: unknown;
  readonly signal: AbortSignal;
}

/** What a mounted field brings along. */
export interface Check {
  readonly place: Place;
  /**
   * The option of `useField` that it stands for. Only the first two are run. `convert` says that an
   * input which can hold bad text is mounted: one with a converter, or a native number or date.
   */
  readonly kind: 'validate' | 'warn' | 'convert' | 'deps';
  /** Gives the message, or anything falsy; or a promise of that. */
  readonly run?: (context: CheckContext) => unknown;
  readonly delay?: () => number | undefined;
  readonly dependsOn?: (changed: ReadonlySet<Place>) => boolean | undefined;
}

/** The places that may get a new error. `true` includes all below a place. */
export type Scope = Map<Place, boolean>;

export interface Judgement {
  readonly judged: unknown;
  /** There is none if the schema has refused. */
  readonly output?: unknown;
  readonly objections: readonly Issue[];
}

export interface Context extends Tasks {
  readonly root: Place;
  readonly settings: () => Settings;
  /** These checks have looked at the other values, so any change may outdate their verdicts. */
  readonly dependents: Set<Check>;
  /** The checks of the fields that have `deps`. */
  readonly links: Set<Check>;
  /** What the schema's last run found. */
  judgement?: Judgement;
  /** The scope of the schema's last run. */
  owed: Scope;
}
