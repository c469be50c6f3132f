// All that a form knows of one place besides its value.
import { isObject } from '@optics/internal';
import type { FieldError } from '../types/errors.js';

type Primitive = string | number | boolean | undefined;

/** What each validator of a place last answered, approval included. */
export type Verdicts = ReadonlyMap<object, unknown>;

/** Errors are kept as their origin gave them. */
export interface Notes {
  /** What was typed, where that is more than the value says. */
  readonly text?: string | undefined;
  /** Why the text does not parse. */
  readonly parse?: unknown;
  /** From `setErrors`, or a setter of a fractal form. */
  readonly manual?: readonly unknown[] | undefined;
  readonly verdicts?: Verdicts | undefined;
  readonly fromSchema?: readonly FieldError[] | undefined;
  readonly warnings?: Verdicts | undefined;
  /** The verdicts that refused a submit while the field was hidden. They return with it. */
  readonly parked?: Verdicts | undefined;
  readonly wasBlurred?: boolean | undefined;
  /** How many of its validators have yet to answer. */
  readonly unanswered?: number | undefined;
  readonly hasErred?: boolean | undefined;
  /** For a field with `deps`: it has been edited or validated, so they concern it from now on. */
  readonly isEngaged?: boolean | undefined;
  /** A new object makes its fields render again. */
  readonly pulse?: object | undefined;
}

export const ENGAGED: Notes = { isEngaged: true };

export const NO_TEXT: Notes = { text: undefined, parse: undefined };

/** Text that does not parse stays an error, or a submit would send the value from before it. */
export const NO_ERRORS: Notes = {
  manual: undefined,
  verdicts: undefined,
  parked: undefined,
  fromSchema: undefined,
};

/** These errors were about the value from before, and nothing here can judge the new one. */
export const NO_OUTSIDE_ERRORS: Notes = { manual: undefined, parked: undefined };

/** Where `errors` has the error of the whole form. */
export const WHOLE_FORM = 'root';

/** For an error that came without words. */
export const UNEXPLAINED = 'Invalid value';

export const objectionsIn = (verdicts: Verdicts | undefined): unknown[] =>
  verdicts ? [...verdicts.values()].filter(Boolean) : [];

/** In the order in which they are shown. */
export const errorsIn = ({ parse, manual = [], verdicts, fromSchema = [] }: Notes): unknown[] =>
  [parse, ...manual, ...objectionsIn(verdicts), ...fromSchema].filter(Boolean);

export const messageOf = (error: unknown): string =>
  String(((isObject(error) ? error.message : error) as Primitive) ?? '') || UNEXPLAINED;

/** The type of a bare message is its origin. */
export const fieldErrorsIn = (notes: Notes): FieldError[] =>
  errorsIn(notes).map((error) =>
    isObject(error) && 'type' in error
      ? (error as unknown as FieldError)
      : { type: error === notes.parse ? 'parse' : 'validate', message: messageOf(error) },
  );
