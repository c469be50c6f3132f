// React 19 resets a form after its action, whatever came of it, and a reset button does so too.
// Either would show the inputs' first values while the form holds others.
import type { FormModel } from '../engine/form-model.js';
import { bindingOf, type Binding } from './binding.js';
import { currentEvent, noteEvent } from './current-events.js';
import { isCheckable, memberOfForm, optionsOf, type Input } from './elements.js';
import { isEvent, isForm, targetOf } from './events.js';
import { showServerErrors } from './server-errors.js';
import { hasBadText } from './inputs/types.js';

/** For an action whose reset is still to come: the forms that it submits, and their edits by then. */
const actions = new WeakMap<object, Map<FormModel, number>>();
/** The click on a form's reset button, until the reset or the next submit. */
const resetClicks = new WeakMap<object, Event>();

/** Kits such as Radix answer a reset by reporting their first value as a change. */
export const isResetting = (): boolean => currentEvent('reset') !== undefined;

function bindingsIn(element: unknown): Binding[] {
  if (!isForm(element)) return [];
  const bindings = [...memberOfForm(element, 'elements')].map(bindingOf);
  return [...new Set(bindings)].filter((binding) => binding !== undefined);
}

/** React gives a function a `javascript:` URL, and a server's action an empty one. */
const ACTION_URL = /^(javascript:|$)/;

export function onSubmit(event: Event & Partial<SubmitEvent>): void {
  const { target: element, submitter } = event;
  noteEvent(event);
  if (!isForm(element)) return;
  resetClicks.delete(element);
  actions.delete(element);
  const url = submitter?.getAttribute('formaction') ?? element.getAttribute('action');
  if (url === null || !ACTION_URL.test(url)) return;
  // A field on a store has nothing to submit, and holds nothing back.
  const fields = bindingsIn(element).map(({ field }) => field);
  const forms = new Set(fields.filter((field) => !field.external).map(({ form }) => form));
  actions.set(element, new Map([...forms].map((form) => [form, form.history.editCount])));
  // An action may go to the server without `handleSubmit`.
  for (const form of forms) {
    form.serverErrors.expectAnswer(true);
    form.saves.noteSubmit();
  }
}

/** For each call of a submit handler, with its argument. */
export function noteHandlerCall(form: FormModel, given: unknown): void {
  const element = currentEvent('submit')?.target;
  if (!element) return;
  // As `onSubmit`, the handler prevents the action.
  if (isEvent(given)) actions.delete(element);
  else actions.get(element)?.set(form, form.history.editCount);
}

export function onClick(event: Event): void {
  const element = targetOf(event)?.closest<Input>('[type=reset]')?.form;
  if (element) resetClicks.set(element, event);
}

const isByButton = (element: object): boolean =>
  resetClicks.get(element)?.defaultPrevented === false;

/** What the inputs show becomes their default, so that the reset leaves it. */
function keepShown(input: Input): void {
  for (const option of optionsOf(input)) option.defaultSelected = option.selected;
  if (isCheckable(input)) input.defaultChecked = input.checked;
  else if (input.localName !== 'select') input.defaultValue = input.value;
}

/** The action was refused, is not over, or has been overtaken by an edit. */
const wouldLose = ([form, editCount]: [FormModel, number]): boolean =>
  // The refusal may come in this very commit, whose effects have yet to run.
  showServerErrors(form) ||
  form.hasErrors ||
  form.submission.isSubmitting ||
  (form.history.isEdited && form.history.editCount !== editCount);

/** Before any handler, so that none hears of an action's reset that is called off. */
export function beforeReset(event: Event): void {
  const element = event.target;
  if (!element) return;
  const submitted = [...(actions.get(element) ?? [])];
  if (!isByButton(element) && actions.delete(element) && submitted.some(wouldLose)) {
    event.preventDefault();
    event.stopImmediatePropagation();
    return;
  }
  noteEvent(event);
  for (const binding of bindingsIn(element)) {
    binding.inputs.forEach(keepShown);
    // After a script's reset, this hands the files back.
    queueMicrotask(() => binding.show());
  }
}

/** After the handlers, one of which may have changed the values. */
export function afterResetHandlers(event: Event): void {
  const element = event.target;
  if (!element) return;
  for (const input of bindingsIn(element).flatMap((binding) => binding.inputs)) {
    keepShown(input);
    // No default can hold these, and nothing runs after a button's reset to put a file back.
    if (hasBadText(input) || (isByButton(element) && input.files?.length)) event.preventDefault();
  }
  resetClicks.delete(element);
}
