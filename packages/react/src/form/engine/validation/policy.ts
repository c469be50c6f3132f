// When to validate: one table, by mode and event.
import type { Settings } from '../settings.js';
import type { Context } from './context.js';

export interface Reaction {
  /** The places that the event concerns are validated. */
  readonly validates?: true;
  /** The same, for those of them that have had an error. */
  readonly validatesAfterError?: true;
  /** Their errors go, with no validation. */
  readonly clears?: boolean;
  /** A validator elsewhere that read the values, and objected, is asked again. */
  readonly refreshesValidators?: boolean;
  /** The schema's errors elsewhere are brought up to date. It adds none there. */
  readonly refreshesSchema?: boolean;
  /** The fields whose `deps` have changed are left alone. In every mode, an edit validates them. */
  readonly ignoresLinks?: boolean;
}

export const NOTHING: Reaction = { ignoresLinks: true };
const CLEAR: Reaction = { clears: true };
const VALIDATE: Reaction = {
  validates: true,
  refreshesValidators: true,
  refreshesSchema: true,
};
const AFTER_ERROR: Reaction = {
  validatesAfterError: true,
  refreshesValidators: true,
  refreshesSchema: true,
};
/** For new data, which is no edit: it brings errors up to date, and looks for no others. */
export const RELOAD: Reaction = { ...AFTER_ERROR, ignoresLinks: true };

interface Policy {
  readonly onEdit: Reaction;
  /** An operation on a list, an undo or a redo. None has a blur to wait for. */
  readonly onRows: Reaction;
  readonly onLeave: Reaction;
}

const POLICIES: Record<NonNullable<Settings['mode']> | 'none', Policy> = {
  none: { onEdit: AFTER_ERROR, onRows: AFTER_ERROR, onLeave: NOTHING },
  onSubmit: { onEdit: CLEAR, onRows: CLEAR, onLeave: NOTHING },
  onChange: { onEdit: VALIDATE, onRows: VALIDATE, onLeave: NOTHING },
  onBlur: {
    onEdit: { refreshesValidators: true },
    onRows: { validates: true, refreshesValidators: true },
    onLeave: { validates: true, refreshesSchema: true },
  },
};

export const policyOf = (form: Context): Policy => POLICIES[form.settings().mode ?? 'none'];
