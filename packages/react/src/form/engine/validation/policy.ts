// When to validate: one table, by mode and event.
import type { Settings } from '../settings.js';

/** `rows` is an operation on a list, an undo or a redo. None has a blur to wait for. */
export type FormEvent = 'change' | 'rows' | 'blur';

export interface Reaction {
  /** Whether the places that the event concerns are validated. */
  readonly validates?: 'always' | 'afterError';
  /** Their errors go, with no validation. */
  readonly clears?: boolean;
  /** A validator elsewhere that read the values, and objected, is asked again. */
  readonly refreshesValidators?: boolean;
  /** The schema's errors elsewhere are brought up to date. It adds none there. */
  readonly refreshesSchema?: boolean;
}

export const NOTHING: Reaction = {};
const CLEAR: Reaction = { clears: true };
const VALIDATE: Reaction = {
  validates: 'always',
  refreshesValidators: true,
  refreshesSchema: true,
};
const AFTER_ERROR: Reaction = {
  validates: 'afterError',
  refreshesValidators: true,
  refreshesSchema: true,
};

const REACTIONS: Record<NonNullable<Settings['mode']> | 'none', Record<FormEvent, Reaction>> = {
  none: { change: AFTER_ERROR, rows: AFTER_ERROR, blur: NOTHING },
  onSubmit: { change: CLEAR, rows: CLEAR, blur: NOTHING },
  onChange: { change: VALIDATE, rows: VALIDATE, blur: NOTHING },
  onBlur: {
    change: { refreshesValidators: true },
    rows: { validates: 'always', refreshesValidators: true },
    blur: { validates: 'always', refreshesSchema: true },
  },
};

export const reactionTo = (event: FormEvent, { mode }: Settings): Reaction =>
  REACTIONS[mode ?? 'none'][event];
