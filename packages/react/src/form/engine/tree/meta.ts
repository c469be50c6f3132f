// What a form knows about one node, besides its value.
import { isObject } from '@optics/internal';
import type { FieldError } from '../../types/errors.js';
import type { Rule } from './rule.js';

/** What each validator of a node last returned. A falsy result is an approval. */
export type RuleResults = ReadonlyMap<Rule, unknown>;

/** Errors are kept as they were given, since a fractal form hands them back as they are. */
export interface Meta {
  /** What was typed, where the value does not tell it: `1.`, or text that does not parse. */
  readonly text?: string | undefined;
  /** Why `text` does not parse. */
  readonly parseError?: unknown;
  /** A parse error that does not show yet, because the text may only be unfinished, as `-` is. */
  readonly pendingParseError?: unknown;
  /** The input's text while an input method is composing in it. */
  readonly composedText?: string | undefined;

  /** From `setErrors`, a server, or a setter of a fractal form. */
  readonly manualErrors?: readonly unknown[] | undefined;
  readonly validatorResults?: RuleResults | undefined;
  /** Results that refused a submit while their field was hidden. They count again when it returns. */
  readonly hiddenResults?: RuleResults | undefined;
  readonly schemaErrors?: readonly FieldError[] | undefined;
  readonly warningResults?: RuleResults | undefined;
  /** How many of its validators have yet to answer. */
  readonly pendingValidators?: number | undefined;

  readonly isTouched?: boolean | undefined;
  readonly hasHadError?: boolean | undefined;
  /** Set once a field with `deps` has been edited or validated. Until then, its deps leave it alone. */
  readonly followsDeps?: boolean | undefined;
  /** A new object makes the node's components render, so that their effects run. */
  readonly renderToken?: object | undefined;
}

/** An input that can hold text that does not parse. A node keeps such text only while it has one. */
export interface TextHolder {
  readonly holdsText: () => boolean;
}

/** What inputs have learnt about a node's type from its values. Nothing renders from these. */
export interface TypeHints {
  /** The last value that was not empty. */
  sample?: unknown;
  /** The first value that was shown, other than text. */
  first?: { readonly value: unknown };
  /** What it held when the user last began to fill it: `''`, `null` or `undefined`. */
  blank?: { readonly value: unknown };
}

export const NO_TEXT: Meta = {
  text: undefined,
  parseError: undefined,
  pendingParseError: undefined,
};

export const hasBadText = (meta: Meta): boolean =>
  Boolean(meta.parseError ?? meta.pendingParseError);

/** A parse error stays, or a submit would send the value from before the bad text. */
export const NO_ERRORS: Meta = {
  manualErrors: undefined,
  validatorResults: undefined,
  hiddenResults: undefined,
  schemaErrors: undefined,
};

/** Clears the errors that the form cannot check again by itself. */
export const NO_EXTERNAL_ERRORS: Meta = { manualErrors: undefined, hiddenResults: undefined };

/** The key under which `errors` has the error of the whole form. */
export const ROOT_ERROR_KEY = 'root';

/** For an error that came without a message. */
export const DEFAULT_MESSAGE = 'Invalid value';

export const failuresIn = (results: RuleResults | undefined): unknown[] =>
  results ? [...results.values()].filter(Boolean) : [];

/** In the order in which they are shown. */
export function errorsIn(meta: Meta): unknown[] {
  const { parseError, manualErrors = [], validatorResults, schemaErrors = [] } = meta;
  const errors = [parseError, ...manualErrors, ...failuresIn(validatorResults), ...schemaErrors];
  return errors.filter(Boolean);
}

export function messageOf(error: unknown): string {
  const message = (isObject(error) ? error.message : error) as string | number | undefined;
  return String(message ?? '') || DEFAULT_MESSAGE;
}

const isFieldError = (error: unknown): error is FieldError => isObject(error) && 'type' in error;

/** A bare message gets its origin as its `type`. */
export const fieldErrorsIn = (meta: Meta): FieldError[] =>
  errorsIn(meta).map((error) =>
    isFieldError(error)
      ? error
      : { type: error === meta.parseError ? 'parse' : 'validate', message: messageOf(error) },
  );
