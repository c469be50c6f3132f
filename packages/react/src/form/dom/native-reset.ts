// React 19 resets a form after its action, whatever came of it, and a reset button does so too.
// Either would show the inputs' first values while the form holds others.
import type { Model } from '../engine/model.js';
import { bindingsOf, type Binding } from './binding.js';
import { isEvent, isForm, targetOf } from './events.js';
import { hasBadText, type Input } from './inputs/types.js';

/** An action whose reset is still to come. */
interface Action {
  /** The forms that it submits, each with how often it had been written by then. */
  readonly writesOf: Map<Model, number>;
}

export const openForms = new Set<Model>();

const actions = new WeakMap<HTMLFormElement, Action>();
let lastSubmit: Event | undefined;
let lastResetClick: Event | undefined;
let lastReset: Event | undefined;

const isUnderWay = (event: Event | undefined): event is Event => Boolean(event?.eventPhase);

/** Kits such as Radix answer a reset by reporting their first value as a change. */
export const isResetting = (): boolean => isUnderWay(lastReset);

const bindingsIn = (form: HTMLFormElement): Binding[] =>
  [...openForms]
    .flatMap(bindingsOf)
    .filter(({ inputs }) => inputs.some((input) => input.form === form));

function expectReset(form: HTMLFormElement, models: readonly Model[]): void {
  const writesOf = actions.get(form)?.writesOf ?? new Map<Model, number>();
  for (const model of models) writesOf.set(model, model.inputWrites);
  actions.set(form, { writesOf });
}

/** React gives a function a `javascript:` URL, and a server's action an empty one. */
const ACTION_URL = /^(javascript:|$)/;

function attributeOf(element: Element | null, name: string): string | null {
  return element && Element.prototype.getAttribute.call(element, name);
}

export function onSubmit(event: Event): void {
  const form = event.target;
  if (!isForm(form)) return;
  lastSubmit = event;
  actions.delete(form);
  const { submitter = null } = event as Partial<SubmitEvent>;
  const url = attributeOf(submitter, 'formaction') ?? attributeOf(form, 'action');
  if (url === null || !ACTION_URL.test(url)) return;
  const models = bindingsIn(form).map(({ field }) => field.model);
  expectReset(form, models);
}

/** For each call of a submit handler, with its argument. */
export function noteSubmit(model: Model, given: unknown): void {
  if (!isUnderWay(lastSubmit)) return;
  const form = lastSubmit.target as HTMLFormElement;
  // As `onSubmit`, the handler prevents the action.
  if (isEvent(given)) actions.delete(form);
  else if (actions.has(form) || given instanceof FormData) expectReset(form, [model]);
}

export function onClick(event: Event): void {
  if (targetOf(event)?.closest('[type=reset]')) lastResetClick = event;
}

/** What the inputs show becomes their default, so that the reset leaves it. */
function keepShown(input: Input): void {
  const { options } = input as Element as Partial<HTMLSelectElement>;
  if (options) for (const option of options) option.defaultSelected = option.selected;
  else if (input.type === 'checkbox' || input.type === 'radio')
    input.defaultChecked = input.checked;
  else input.defaultValue = input.value;
}

const isByButton = (): boolean => lastResetClick?.defaultPrevented === false;

/** Before any handler. An action's reset is called off if it was refused, is not over, or the user typed on. */
export function beforeReset(event: Event): void {
  const form = event.target;
  if (!isForm(form)) return;
  const action = isByButton() ? undefined : actions.get(form);
  if (action) actions.delete(form);
  const wouldLose = ([model, writes]: [Model, number]): boolean =>
    model.hasErrors || model.isSubmitting || model.inputWrites !== writes;
  if (action && [...action.writesOf].some(wouldLose)) {
    event.preventDefault();
    event.stopImmediatePropagation();
    return;
  }
  lastReset = event;
  const bindings = bindingsIn(form);
  for (const { inputs } of bindings) inputs.forEach(keepShown);
  // After a script's reset, this hands the files back.
  queueMicrotask(() => bindings.forEach(({ show }) => show()));
}

/** After the handlers, one of which may have changed the values. */
export function afterResetHandlers(event: Event): void {
  const form = event.target;
  if (!isForm(form)) return;
  const inputs = bindingsIn(form).flatMap((binding) => binding.inputs);
  inputs.forEach(keepShown);
  // No default can hold these, and nothing runs after a button's reset to put a file back.
  const isAtRisk = (input: Input): boolean =>
    hasBadText(input) || (isByButton() && Boolean(input.files?.length));
  if (inputs.some(isAtRisk)) event.preventDefault();
  lastResetClick = undefined;
}
