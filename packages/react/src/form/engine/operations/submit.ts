import { hasErrors, type ModelState } from '../model.js';
import { announce, batch } from '../notes/notifier.js';
import { sweep } from '../validation/checks.js';
import { andThen, isThenable, whenSettled } from '../validation/tasks.js';
import { validateNow } from '../validation/validation.js';
import { sendingOf, withSending } from '../values/sending.js';
import { cancelHeldOver } from './write.js';

/** Whether the handler was called. It is a promise if validation or the handler has to be waited for. */
export type Answer = boolean | Promise<boolean>;

export function noteSubmitted(model: ModelState): void {
  model.unanswered = withSending(
    model.unanswered,
    sendingOf(model.root, model.defaults, model.defaults),
  );
}

/** Validates the values as they are when the last answer arrives, unless a reset comes first. */
function approve(model: ModelState): Answer {
  const { writes, resets } = model;
  validateNow(model, [model.root]);
  return whenSettled(model, () => {
    if (model.resets !== resets) return false;
    const isCurrent = model.writes === writes && model.judgement?.judged === model.root.fullValue;
    return isCurrent ? !hasErrors(model) : approve(model);
  });
}

/**
 * A submit during another is ignored. `onEnd` is part of the update that ends it, so that focus
 * finds the inputs enabled again.
 */
export function submit(
  model: ModelState,
  onValid: (output: unknown) => unknown,
  onEnd: (isRefused: boolean) => void,
): Answer {
  if (model.isInSubmit) return false;
  const { resets } = model;

  /** `isValid` is missing if the schema or the handler threw. */
  const end = (isValid?: boolean): void =>
    batch(() => {
      const counts = isValid || model.resets === resets;
      if (counts) model.submits++;
      model.isInSubmit = false;
      model.wasSent = Boolean(isValid);
      model.expectsAnswer = Boolean(isValid);
      announce(model.root);
      cancelHeldOver(model);
      for (const place of model.root.family) sweep(place, true);
      onEnd(counts && isValid === false);
    });
  const endAndThrow = (error: unknown): never => {
    // It has ended already if `onEnd` threw.
    if (model.isInSubmit) end();
    throw error;
  };
  function conclude(isValid: boolean): Answer {
    if (isValid) noteSubmitted(model);
    return andThen(isValid && onValid(model.judgement?.output), () => {
      end(isValid);
      return isValid;
    });
  }

  model.isInSubmit = true;
  model.wasGivenErrors = false;
  try {
    announce(model.root);
    const answer = andThen(approve(model), conclude);
    return isThenable(answer) ? answer.catch(endAndThrow) : answer;
  } catch (error) {
    return endAndThrow(error);
  }
}
