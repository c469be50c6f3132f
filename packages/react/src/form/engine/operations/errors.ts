// Errors that come from outside the form.
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { setMeta } from '../meta/set-meta.js';
import { serverErrorsIn } from '../settings.js';
import { NO_ERRORS } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import { addManualErrors } from '../validation/issues.js';

export function setErrors(form: FormModel, given: unknown): void {
  batch(() => {
    if (addManualErrors(form.root, given).size > 0) form.submission.noteRefusal();
  });
}

/** As `setErrors` for one node. With no message, it takes such an error away. */
export function setManualError(form: FormModel, node: FormNode, message: string | undefined): void {
  if (message) form.submission.noteRefusal();
  setMeta(node, { manualErrors: message ? [{ type: 'manual', message }] : undefined });
}

/** Replaces the errors of one node, of whatever origin. */
export const replaceErrors = (node: FormNode, error?: unknown): void =>
  setMeta(node, { ...NO_ERRORS, manualErrors: error ? [error] : undefined });

/** Takes away those of some errors from outside that still show. */
export function clearManualErrors(shown: readonly (readonly [FormNode, unknown])[]): void {
  for (const [node, errors] of shown)
    if (node.meta.manualErrors === errors) setMeta(node, { manualErrors: undefined });
}

export const clearErrors = (top: FormNode): void =>
  batch(() => top.subtree.forEach((node) => replaceErrors(node)));

/**
 * Shows the option `errors` if it is new, and tells whether it showed any. It waits for a submit to
 * end, since an equal object that is written inline is no answer to that yet.
 */
export const takeServerErrors = (form: FormModel): boolean =>
  !form.submission.isSubmitting && form.serverErrors.take(serverErrorsIn(form.settings()));
