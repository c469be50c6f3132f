import type { Model } from './model.js';
import { andThen, isThenable } from './validation/tasks.js';

type Answer = boolean | Promise<boolean>;

export interface Submission {
  /** Whether the handler was called. It is a promise only if validation had to be waited for. */
  readonly accepted: Answer;
  /** The same, once the handler has finished too. */
  readonly finished: Answer;
}

export const IGNORED: Submission = { accepted: false, finished: false };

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
  if (model.isSubmitting()) return IGNORED;
  /** A refusal ends the submit in the same update, so that focus finds the inputs enabled again. */
  const end = (isRefused?: boolean): void =>
    model.batch(() => {
      model.setSubmitting(false);
      if (isRefused) onRefused();
    });
  const endAndThrow = (error: unknown): never => {
    end();
    throw error;
  };
  const conclude = (isValid: boolean): Answer =>
    andThen(isValid && onValid(model.judgement()?.output), () => {
      end(!isValid);
      return isValid;
    });

  model.setSubmitting(true);
  try {
    const accepted = approve(model);
    const finished = andThen(accepted, conclude);
    return { accepted, finished: isThenable(finished) ? finished.catch(endAndThrow) : finished };
  } catch (error) {
    return endAndThrow(error);
  }
}
