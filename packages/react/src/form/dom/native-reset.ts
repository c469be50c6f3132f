// React 19 resets a form after its action, whatever came of it, and a reset button does so too.
// Either would show the inputs' first values while the form holds others.
import { hasErrors, type Model } from '../engine/model.js';
import { expectAnswer } from '../engine/operations/errors.js';
import { noteSubmitted } from '../engine/operations/submit.js';
import { bindingsOf, inputsOf, show, type Binding } from './binding.js';
import { isCheckable, optionsOf, type Input } from './elements.js';
import { isEvent, isForm, targetOf } from './events.js';
import { showServerErrors } from './focus.js';
import { hasBadText } from './inputs/types.js';

export const openForms = new Set<Model>();

/** For an action whose reset is still to come: the forms that it submits, and their writes by then. */
const actions = new WeakMap<object, Map<Model, number>>();
/** The click on a form's reset button, until the reset or the next submit. */
const resetClicks = new WeakMap<object, Event>();
/** These count only while they are being dispatched, which `eventPhase` tells. */
let lastSubmit: Event | undefined;
let lastReset: Event | undefined;

/** Kits such as Radix answer a reset by reporting their first value as a change. */
export const isResetting = (): boolean => Boolean(lastReset?.eventPhase);

const bindingsIn = (form: unknown): Binding[] =>
  [...openForms]
    .flatMap((model) => [...bindingsOf(model)])
    .filter((binding) => inputsOf(binding).some((input) => input.form === form));

/** React gives a function a `javascript:` URL, and a server's action an empty one. */
const ACTION_URL = /^(javascript:|$)/;

export function onSubmit(event: Partial<SubmitEvent> & Event): void {
  const { target: form, submitter } = event;
  if (!isForm(form)) return;
  lastSubmit = event;
  resetClicks.delete(form);
  const url = submitter?.getAttribute('formaction') ?? form.getAttribute('action');
  const models = bindingsIn(form).map((binding) => binding.access.model);
  actions.delete(form);
  if (url === null || !ACTION_URL.test(url)) return;
  actions.set(form, new Map(models.map((model) => [model, model.writes])));
  // An action may go to the server without `handleSubmit`.
  for (const model of new Set(models)) {
    expectAnswer(model);
    noteSubmitted(model);
  }
}

/** For each call of a submit handler, with its argument. */
export function noteSubmit(model: Model, given: unknown): void {
  if (!lastSubmit?.eventPhase) return;
  const form = lastSubmit.target as object;
  // As `onSubmit`, the handler prevents the action.
  if (isEvent(given)) actions.delete(form);
  else actions.get(form)?.set(model, model.writes);
}

export function onClick(event: Event): void {
  const form = targetOf(event)?.closest<Input>('[type=reset]')?.form;
  if (form) resetClicks.set(form, event);
}

const isByButton = (form: object): boolean => resetClicks.get(form)?.defaultPrevented === false;

/** What the inputs show becomes their default, so that the reset leaves it. */
function keepShown(input: Input): void {
  for (const option of optionsOf(input)) option.defaultSelected = option.selected;
  if (isCheckable(input)) input.defaultChecked = input.checked;
  else if (input.localName !== 'select') input.defaultValue = input.value;
}

/** The action was refused, is not over, or has been overtaken by an edit. */
const wouldLose = ([model, writes]: [Model, number]): boolean =>
  // The refusal may come in this very commit, whose effects have yet to run.
  showServerErrors(model) ||
  hasErrors(model) ||
  model.isInSubmit ||
  (model.isUsed && model.writes !== writes);

/** Before any handler, so that none hears of an action's reset that is called off. */
export function beforeReset(event: Event): void {
  const form = event.target as object;
  const submitted = [...(actions.get(form) ?? [])];
  if (!isByButton(form) && actions.delete(form) && submitted.some(wouldLose)) {
    event.preventDefault();
    event.stopImmediatePropagation();
    return;
  }
  lastReset = event;
  for (const binding of bindingsIn(form)) {
    inputsOf(binding).forEach(keepShown);
    // After a script's reset, this hands the files back.
    queueMicrotask(() => show(binding));
  }
}

/** After the handlers, one of which may have changed the values. */
export function afterResetHandlers(event: Event): void {
  const form = event.target as object;
  for (const input of bindingsIn(form).flatMap(inputsOf)) {
    keepShown(input);
    // No default can hold these, and nothing runs after a button's reset to put a file back.
    if (hasBadText(input) || (isByButton(form) && input.files?.length)) event.preventDefault();
  }
  resetClicks.delete(form);
}
