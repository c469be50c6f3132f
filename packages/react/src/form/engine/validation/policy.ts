// When to validate: one table, by mode and event.
import type { Settings } from '../settings.js';
import type { FormNode } from '../tree/node.js';

export interface Reaction {
  /** The nodes that the event concerns are validated. */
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
  readonly ignoresDeps?: boolean;
}

export const NOTHING: Reaction = { ignoresDeps: true };
const CLEAR: Reaction = { clears: true };
const VALIDATE: Reaction = { validates: true, refreshesValidators: true, refreshesSchema: true };
const AFTER_ERROR: Reaction = {
  validatesAfterError: true,
  refreshesValidators: true,
  refreshesSchema: true,
};
/** For new data, which is no edit: it brings errors up to date, and looks for no others. */
export const RELOAD: Reaction = {
  validatesAfterError: true,
  refreshesValidators: true,
  refreshesSchema: true,
  ignoresDeps: true,
};

export interface Policy {
  readonly onEdit: Reaction;
  /** An edit of an input that does not have the focus, as by autofill. No blur will follow it. */
  readonly onAutofill: Reaction;
  /** An operation on a list, an undo or a redo. No blur follows these either. */
  readonly onRows: Reaction;
  readonly onBlur: Reaction;
}

const POLICIES: Record<NonNullable<Settings['mode']> | 'none', Policy> = {
  none: { onEdit: AFTER_ERROR, onAutofill: AFTER_ERROR, onRows: AFTER_ERROR, onBlur: NOTHING },
  onSubmit: { onEdit: CLEAR, onAutofill: CLEAR, onRows: CLEAR, onBlur: NOTHING },
  onChange: { onEdit: VALIDATE, onAutofill: VALIDATE, onRows: VALIDATE, onBlur: NOTHING },
  onBlur: {
    onEdit: { refreshesValidators: true },
    onAutofill: AFTER_ERROR,
    onRows: { validates: true, refreshesValidators: true },
    onBlur: { validates: true, refreshesSchema: true },
  },
  always: { onEdit: VALIDATE, onAutofill: VALIDATE, onRows: VALIDATE, onBlur: VALIDATE },
};

export const policyOf = ({ mode }: Settings): Policy => POLICIES[mode ?? 'none'];

export const isDue = (node: FormNode, reaction: Reaction): boolean =>
  Boolean(reaction.validates ?? (reaction.validatesAfterError && node.meta.hasHadError));
