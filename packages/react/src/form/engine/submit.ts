import type { Model } from './model.js';
import { isThenable } from './validation/tasks.js';

type Answer = boolean | Promise<boolean>;

export interface Submission {
  /** Whether the handler was called. It is a promise only if validation had to be waited for. */
  readonly accepted: Answer;
  /** The same, once the handler has finished too. */
  readonly finished: Answer;
}

/** Validates the values as they are when the last answer arrives. A reset calls it off. */
function approve(model: Model): Answer {
  const { root } = model;
  const [writes, history] = [model.writes(), model.history()];
  model.validate([root]);
  return model.whenSettled(() => {
    if (model.history() !== history) return false;
    const isCurrent = model.writes() === writes && model.judgement()?.input === root.value;
    return isCurrent ? !model.hasErrors() : approve(model);
  });
}

/** A submit while another is under way is ignored. */
export function submit(
  model: Model,
  onValid: (output: unknown) => unknown,
  onRefused: () => void,
): Submission {
  if (model.isSubmitting()) return { accepted: false, finished: false };
  let isOver = false;
  const end = (): void => {
    if (!isOver) model.setSubmitting(false);
    isOver = true;
  };
  const conclude = (isValid: boolean): Answer => {
    if (!isValid) {
      // As one update, so that the commit which focus follows has enabled the inputs again.
      model.batch(() => {
        end();
        onRefused();
      });
      return false;
    }
    const handled = onValid(model.judgement()?.output);
    return isThenable(handled) ? Promise.resolve(handled).then(() => true) : true;
  };

  let finished: Answer = false;
  model.setSubmitting(true);
  try {
    const accepted = approve(model);
    finished = isThenable(accepted) ? accepted.then(conclude) : conclude(accepted);
    if (isThenable(finished)) finished = finished.finally(end);
    return { accepted, finished };
  } finally {
    if (!isThenable(finished)) end();
  }
}
