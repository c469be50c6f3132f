import { sweep } from './checks.js';
import type { Model } from './model.js';
import { isThenable, whenSettled } from './tasks.js';
import { validate } from './validation.js';

const hasErrors = (model: Model): boolean => model.root.subtree.some((place) => place.error);

function setSubmitting(model: Model, submitting: boolean): void {
  model.batch(() => {
    model.submitting = submitting;
    if (!submitting) for (const place of model.root.subtree) sweep(model, place);
    model.changed(model.root);
  });
}

/** Validates the values as they are when the last answer arrives. A reset calls it off. */
function approve(model: Model): boolean | Promise<boolean> {
  const { values, resets } = model;
  validate(model, [model.root]);
  return whenSettled(model, () => {
    if (model.resets !== resets) return false;
    return model.values === values && model.parsed?.input === values
      ? !hasErrors(model)
      : approve(model);
  });
}

interface Submission {
  /** Whether the handler was called. It is a promise only if validation had to be waited for. */
  readonly accepted: boolean | Promise<boolean>;
  /** The same, once the handler has finished too. */
  readonly finished: boolean | Promise<boolean>;
}

/** A submit while another is under way is ignored. */
export function submit(
  model: Model,
  handler: (output: unknown) => unknown,
  onInvalid: () => void,
): Submission {
  if (model.submitting) return { accepted: false, finished: false };
  const conclude = (valid: boolean): boolean | Promise<boolean> => {
    if (!valid) onInvalid();
    const handled = valid && handler(model.parsed?.output);
    return isThenable(handled) ? Promise.resolve(handled).then(() => true) : valid;
  };
  let finished: Submission['finished'] = false;
  setSubmitting(model, true);
  try {
    const accepted = approve(model);
    finished = isThenable(accepted) ? accepted.then(conclude) : conclude(accepted);
    if (isThenable(finished)) finished = finished.finally(() => setSubmitting(model, false));
    return { accepted, finished };
  } finally {
    if (!isThenable(finished)) setSubmitting(model, false);
  }
}
