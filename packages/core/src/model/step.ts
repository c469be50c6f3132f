import type { Cursor, Run, TrackedChange } from './cursor.js';
import type { Abilities } from './kinds.js';
import { NONE } from './markers.js';
import type { Role } from './roles.js';

/** Gives the focus of a source, or `NONE`. */
export type Read = (source: unknown) => unknown;

/** Hears of one focus. A truthy result ends the visit. */
export type Visitor = (focus: unknown, key?: unknown) => unknown;

/** Shows each focus to the visitor, and tells whether the visitor ended the visit. */
export type Visit = (source: unknown, visitor: Visitor) => boolean;

/** What a write does to a focus. It gives the new value, `REMOVE`, or `NONE` to pass it over. */
export type Change = (focus: unknown) => unknown;

/**
 * Applies a change to every focus. It gives a copy of the source, or the source itself if nothing
 * changed, or `NONE` if no focus was reached. The last two differ because only a write that arrives
 * makes `orElse` and `fromPath` build parents. `key` is where a traversal found the source.
 */
export type Update = (source: unknown, change: Change, key?: unknown) => unknown;

/**
 * One step's share of an `Update`. It gets the new value of a focus from `next(focus, change)`, which
 * may also give `NONE` or `REMOVE`. Neither marker may end up in the data.
 */
export type StepUpdate = (source: unknown, next: Update, change: Change) => unknown;

/** The `update` of a step that has nothing to change, such as one that only reads. */
export const updateNothing: StepUpdate = () => NONE;

/** Makes a step's update write where its focus is absent too. */
export type Insert = (update: StepUpdate) => StepUpdate;

/** Gives the whole with a new part in it. */
export type Write = (part: unknown, whole: unknown) => unknown;

/** A key and its value. A member of a Set is its own key. */
export type Entry = readonly [key: unknown, value: unknown];

/** The call that made a step, which is what gets printed and saved. */
export interface StepCall {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** A field of a gathered object, and the steps to where its value is stored. */
export type Part = readonly [name: PropertyKey, steps: Steps];

/** An error on its way out of an optic, with the keys from where it is now to the value at fault. */
export interface Traced extends Error {
  at: unknown[];
  /** The key that a traversal gave for the focus where `at` starts. */
  lastKey?: unknown;
}

/** A step's share of a write that keeps cursors. See `engine/tracked.ts`. */
export type Track = (source: unknown, from: Cursor, next: TrackedChange, run: Run) => unknown;

interface StepBase extends StepCall {
  readonly kind: Abilities;
  readonly role: Role;
  readonly update: StepUpdate;
  /** In a saved optic its arguments may be any JSON. Otherwise each is a scalar. */
  readonly holdsData?: true;
  /** Its arguments are optics, which save themselves. */
  readonly holdsOptics?: true;
  /** The keys that the step adds to an optic's `path`, if they are the same for all data. */
  readonly path?: readonly unknown[] | undefined;
  /** For a step that is given a key: the one that it stands for in a source, such as an index for -1. */
  readonly keyIn?: (source: unknown) => unknown;
  /** For a step that looks for its one focus: what it finds in a source. */
  readonly search?: (source: unknown) => Entry | undefined;
  /** For a step whose role does not tell where a focus is stored: its cursor. */
  readonly cursorAt?: (focus: unknown, from: Cursor, key: unknown) => Cursor;
  /** For a step whose role does not tell that to an error either: makes `at` start at the source. */
  readonly trace?: (refusal: Traced, source: unknown) => void;
  /** Set if the step does no more than go to this property, which lets the engine skip calls. */
  readonly plainKey?: PropertyKey | undefined;
  /** For a `set` that ends in this step: makes its update write where the focus is absent too. */
  readonly insert?: Insert;
  /** Turns a miss into the user's own error. */
  readonly explain?: (miss: unknown) => unknown;
  /** The step that reads the other way. */
  readonly reversed?: SingleStep;
  /** For a step that gathers optics: where each field of its focus is stored. */
  readonly parts?: readonly Part[];
  /** For a step that recurses: the steps from a node to its children. */
  readonly children?: Steps;
  /** For a step that joins optics: the steps of each. */
  readonly branches?: readonly Steps[];
  /** For a step that runs other optics: how it passes cursors on to them. */
  readonly track?: Track;
}

/** A step with one focus at most. */
export interface SingleStep extends StepBase {
  readonly read: Read;
  readonly visit?: undefined;
}

/** A step with any number of foci. */
export interface ManyStep extends StepBase {
  readonly visit: Visit;
}

/** One link of an optic. */
export type Step = SingleStep | ManyStep;

export type Steps = readonly Step[];

/** One step of an optic, while an operation runs it. */
export type Site = readonly [
  steps: Steps,
  index: number,
  /** An optic that runs inside a step has no operation, and leaves its errors to the outer one. */
  operation: string | undefined,
];

/** The keys that some steps follow, if they are the same for all data. */
export const pathOf = (steps: Steps): unknown[] | undefined =>
  steps.every((step) => step.path) ? steps.flatMap((step) => step.path) : undefined;
