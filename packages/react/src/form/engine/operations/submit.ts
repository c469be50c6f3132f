// One submit: validate, call the handler if the values are valid, and end.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import { failBecause } from '@optics/internal';
import type { Submitter } from '../../types/submitter.js';
import type { FormModel } from '../form-model.js';
import type { Attempt, SubmitResult } from '../state/submission.js';
import { notify } from '../tree/listeners.js';
import { dropOrphanedMeta } from '../validation/orphaned-meta.js';
import { andThen, isThenable } from '../validation/thenables.js';
import { validateNow } from '../validation/validate.js';

/** What a submit gives: a promise only if validation or the handler has to be waited for. */
export type SubmitOutcome = boolean | Promise<boolean>;

export interface SubmitRequest {
  readonly submitter?: Submitter | undefined;
  /** The handler. Without one, the caller hands valid values over to a button's own action. */
  readonly onValid?: ((output: unknown) => unknown) | undefined;
  /** It is part of the batch that ends the submit, so that the focus finds the inputs enabled again. */
  readonly onEnd?: (isInvalid: boolean) => void;
}

/** How often a submit validates again because the values have changed meanwhile. */
const MAX_ROUNDS = 100;

/** Validates the values as they are when the last answer arrives, unless a reset comes first. */
function validateAll(form: FormModel, attempt: Attempt, round = 1): SubmitOutcome {
  if (round > MAX_ROUNDS) {
    failBecause(
      'handleSubmit',
      `found other values after each of ${MAX_ROUNDS} validations: a validator must not keep changing them`,
    );
  }
  attempt.isOutdated = false;
  validateNow(form, [form.root]);
  return form.jobs.whenSettled(() => {
    if (attempt.wasReset) return false;
    // A `trigger` with other values may have come between.
    const isCurrent =
      !attempt.isOutdated && sameData(form.schema.lastResult?.input, form.root.value);
    return isCurrent ? !form.hasErrors : validateAll(form, attempt, round + 1);
  });
}

function callHandler(form: FormModel, attempt: Attempt, { onValid }: SubmitRequest): unknown {
  form.saves.noteSubmit();
  form.submission.editCountWhenSent = form.history.editCount;
  attempt.isInHandler = true;
  try {
    return onValid?.(form.schema.lastResult?.output);
  } finally {
    attempt.isInHandler = false;
  }
}

function end(
  form: FormModel,
  attempt: Attempt,
  result: SubmitResult,
  request: SubmitRequest,
): void {
  if (!form.submission.isLatest(attempt)) return;
  batch(() =>
    form.submission.end(attempt, result, () => {
      form.serverErrors.expectAnswer(result === 'sent' || result === 'handedOver');
      notify(form.root);
      for (const node of form.root.subtree) dropOrphanedMeta(node, true);
      request.onEnd?.(result === 'invalid' && !attempt.wasReset);
    }),
  );
}

/** Tells whether the values were valid. A submit during another is ignored, and gives `false`. */
export function submit(form: FormModel, request: SubmitRequest): SubmitOutcome {
  form.history.runAsListeners(() => form.subscribers.flush());
  if (form.submission.isSubmitting) return false;
  const attempt = form.submission.begin(request.submitter);

  function conclude(isValid: boolean): SubmitOutcome {
    const success = request.onValid ? 'sent' : 'handedOver';
    const { open } = form.conflicts;
    return andThen(isValid && callHandler(form, attempt, request), () => {
      end(form, attempt, isValid ? success : 'invalid', request);
      // The server now has what the form showed.
      if (form.isSubmitSuccessful) batch(() => open.forEach((it) => form.conflicts.settle(it)));
      return isValid;
    });
  }
  function endAndThrow(error: unknown): never {
    end(form, attempt, 'threw', request);
    throw error;
  }

  try {
    notify(form.root);
    const outcome = andThen(validateAll(form, attempt), conclude);
    return isThenable(outcome) ? outcome.catch(endAndThrow) : outcome;
  } catch (error) {
    return endAndThrow(error);
  }
}
