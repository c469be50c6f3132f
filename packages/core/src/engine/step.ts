// Registered symbols, so that the ESM and the CommonJS build understand each other's optics.

/** From a read: nothing is there. From a write: no focus was reached. */
export const NONE = Symbol.for('optics.none');
/** Written in place of a value, it deletes the focus. */
export const REMOVE = Symbol.for('optics.remove');
/** The key under which an optic keeps its steps, and so its brand. */
export const STEPS = Symbol.for('optics.steps');

export type Change = (value: unknown) => unknown;
/** A truthy result ends the visit, which then returns a truthy value too. */
export type Visitor = (value: unknown, key?: unknown) => unknown;
export type Visit = (source: unknown, visitor: Visitor) => unknown;

/** What one link of an optic does. It reads and writes one focus, or searches for several. */
export interface Behaviour {
  readonly flags: number;
  /** The stored focus, or `NONE`. */
  readonly read: Change;
  /** Called only when `value` differs from `stored`. */
  readonly write: (value: unknown, source: unknown, stored: unknown) => unknown;
  /** The focus when nothing is stored. */
  readonly fallback: unknown;
  /** Set if a read is no more than this property of an object, which saves a call. */
  readonly property: PropertyKey | false | undefined;
  readonly visit?: Visit;
  /** Takes the place of `read` and `write` in a write. */
  readonly update?: (source: unknown, change: Change) => unknown;
  /** Turns a miss into the user's own error. */
  readonly explain?: Change;
  /** The step that reads the other way. */
  readonly reverse?: Step;
}

/** The name and arguments that a step was made with are all that printing and saving need. */
export interface Step extends Behaviour {
  readonly name: string;
  readonly args: readonly unknown[];
}

export type Steps = readonly Step[];

/** The steps of an optic, and `undefined` for anything else. */
export const stepsIn = (value: unknown): Steps | undefined =>
  (value as { [STEPS]?: Steps } | null | undefined)?.[STEPS];

export const identity: Change = (value) => value;

/** Common steps share this one object shape, which keeps the loops that run them fast. */
export const behaviour = (
  flags: number,
  fallback: unknown,
  read: Change,
  write: Step['write'] = identity,
  property?: Step['property'],
): Behaviour => ({ flags, fallback, read, write, property });
