// From the call of a submit handler to the engine's `submit`.
import type { FormModel } from '../engine/form-model.js';
import { submit, type SubmitRequest, type SubmitOutcome } from '../engine/operations/submit.js';
import { andThen } from '../engine/validation/thenables.js';
import type { Submitter } from '../types/submitter.js';
import { buttonFinder } from './button-finder.js';
import { currentEvent } from './current-events.js';
import { isElement, memberOfForm } from './elements.js';
import { isEvent, isFromInnerForm, submitEventIn } from './events.js';
import { dropFocusRequest, requestFocus } from './focus.js';
import { showServerErrors } from './server-errors.js';
import { noteHandlerCall } from './native-reset.js';
import { rejectBadTextUnder } from './validate.js';

export interface Handlers {
  readonly onValid: (output: unknown) => unknown;
  readonly onInvalid: () => unknown;
}

/** The button whose own action is being set off, with values that have been validated. */
let approvedButton: HTMLButtonElement | undefined;

const asButton = (target: object | null | undefined): HTMLButtonElement | undefined =>
  target && isElement(target) && target.matches('button, input')
    ? (target as HTMLButtonElement)
    : undefined;

/** The button that submitted the form, or the one whose `onClick` the handler is. */
function submitterOf(given: unknown): Submitter | undefined {
  const event = submitEventIn(given) ?? currentEvent('submit');
  const clicked = isEvent(given) && given.type === 'click' ? given.currentTarget : undefined;
  const button = asButton(event ? event.submitter : clicked);
  return button && { name: button.name, value: button.value };
}

function run(
  form: FormModel,
  request: Omit<SubmitRequest, 'onEnd'>,
  onInvalid: Handlers['onInvalid'],
): SubmitOutcome {
  dropFocusRequest(form);
  rejectBadTextUnder(form, [form.root]);
  return submit(form, {
    ...request,
    onEnd(isInvalid) {
      showServerErrors(form);
      if (!isInvalid) return;
      if (form.settings().shouldFocusError) requestFocus(form);
      onInvalid();
    },
  });
}

/**
 * A browser ignores `requestSubmit` until it has dispatched the first event to its end, and a promise
 * can settle before that. So this waits for a new task.
 */
function submitAgain(findButton: () => Element | undefined): void {
  setTimeout(() => {
    const button = asButton(findButton());
    const element = button?.form;
    approvedButton = button;
    try {
      if (element) memberOfForm(element, 'requestSubmit').call(element, button);
    } finally {
      approvedButton = undefined;
    }
  });
}

/** Lets the event go on to a button's own action if the values are valid, at once or when that is known. */
function submitToButton(
  form: FormModel,
  event: Partial<Event>,
  button: HTMLButtonElement,
  onInvalid: Handlers['onInvalid'],
): SubmitOutcome {
  if (button === approvedButton || button.formNoValidate) return false;
  const findButton = buttonFinder(button);
  let outcome: SubmitOutcome = false;
  try {
    outcome = run(form, { submitter: submitterOf(event) }, onInvalid);
  } finally {
    if (outcome !== true) event.preventDefault?.();
  }
  if (typeof outcome === 'boolean') return false;
  return andThen(outcome, (isValid) => {
    if (isValid) submitAgain(findButton);
    return false;
  });
}

/** The button that has submitted the form, if it has an action of its own to run. */
export function buttonWithAction(given: unknown): HTMLButtonElement | undefined {
  const button = asButton(submitEventIn(given)?.submitter);
  // React marks a function as the action with this attribute too.
  const hasAction = button?.hasAttribute('formaction');
  return hasAction && isEvent(given) && !given.defaultPrevented ? button : undefined;
}

/**
 * Returns whether `onValid` ran. `given` is the argument of the submit handler: an event, an action's
 * FormData, or nothing.
 */
export function submitFrom(form: FormModel, given: unknown, handlers: Handlers): SubmitOutcome {
  if (isFromInnerForm(given)) return false;
  if (isEvent(given)) {
    const button = buttonWithAction(given);
    if (button) return submitToButton(form, given, button, handlers.onInvalid);
    given.preventDefault?.();
  }
  noteHandlerCall(form, given);
  const request = { submitter: submitterOf(given), onValid: handlers.onValid };
  return run(form, request, handlers.onInvalid);
}
