// Taking the user to an error.
import { showingOf } from '../engine/fields/state.js';
import type { Model } from '../engine/model.js';
import { hasOwnError, toShow } from '../engine/notes/notebook.js';
import { takeServerErrors } from '../engine/operations/errors.js';
import { refresh } from '../engine/operations/fields.js';
import type { Place } from '../engine/values/place.js';
import { bindingsOf, targetsOf, type Binding } from './binding.js';
import { INPUTS, isElement, rootOf } from './elements.js';

/** The parts of a wrapper that may take focus. A button is the last choice, as it may clear or open. */
const FOCUSABLE = [`:is(${INPUTS}, [tabindex]):not([tabindex="-1"], button)`, 'button'];

function takesFocus(target: object): boolean {
  (target as Partial<HTMLElement>).focus?.();
  if (!isElement(target)) return true;
  const hasFocus = (): boolean => target.contains(rootOf(target).activeElement);
  const parts = FOCUSABLE.flatMap((selector) => [
    ...target.querySelectorAll<HTMLElement>(selector),
  ]);
  for (const part of parts) if (!hasFocus()) part.focus();
  return hasFocus();
}

/** `Node.DOCUMENT_POSITION_FOLLOWING`. A server has no `Node`. */
const FOLLOWS = 4;

/** A handle has no position, and keeps its place in the order of mounting. */
const byPosition = (a: object, b: object): number => {
  if (!isElement(a) || !isElement(b)) return 0;
  return a.compareDocumentPosition(b) & FOLLOWS ? -1 : 1;
};

/** The inputs at or below a place, and those that show its error. With no place, any with an error. */
function bindingsFor(model: Model, wanted?: Place): Binding[] {
  return [...bindingsOf(model)].filter(
    ({ access, place }) =>
      place.isAttached &&
      [...place.lineage, ...showingOf(access).flatMap(toShow.all)].some((other) =>
        wanted ? other === wanted : hasOwnError(other),
      ),
  );
}

/** Focuses the first on the page that can take it. */
export function focusNow(model: Model, wanted?: Place): void {
  bindingsFor(model, wanted).flatMap(targetsOf).sort(byPosition).some(takesFocus);
}

const USER_ACTIONS = ['keydown', 'pointerdown', 'input'];

/** There is one focus, so there is one request at most. */
let requester: Model | undefined;
let afterCommit: (() => void) | undefined;
/** What had the focus, until it moves. A screen reader may go back there, with no key or click. */
let origin: Element | null | undefined;
let observer: MutationObserver | undefined;

function endRequest(): void {
  requester = undefined;
  observer?.disconnect();
}

function forgetOrigin(): void {
  origin = undefined;
}

export function dropFocusRequest(model: Model): void {
  if (requester === model) endRequest();
}

/**
 * A commit that none of our hooks is part of may still enable or reveal the input, as the end of a
 * form action does. So the page is watched until the user does something.
 */
function watchPage(model: Model, wanted: Place | undefined): void {
  origin = document.activeElement;
  observer = new MutationObserver(() => {
    const active = document.activeElement;
    if (active === origin || active?.matches('body, :disabled')) focusNow(model, wanted);
  });
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  document.addEventListener('focusout', forgetOrigin, true);
  for (const type of USER_ACTIONS) document.addEventListener(type, endRequest, true);
}

/** Has a place, or else the first error, focused once React has rendered it. */
export function requestFocus(model: Model, wanted?: Place): void {
  endRequest();
  requester = model;
  afterCommit = () => focusNow(model, wanted);
  if (typeof document !== 'undefined') watchPage(model, wanted);
  const [first] = bindingsFor(model, wanted);
  if (first) refresh(first.place);
}

/** Carries out the form's request for focus, if it has one. Call it in an effect. */
export function focusAfterCommit(model: Model): void {
  if (requester !== model) return;
  afterCommit?.();
  afterCommit = undefined;
}

/** Takes in the option `errors`, and tells whether it had new ones. */
export function showServerErrors(model: Model): boolean {
  const hasNew = takeServerErrors(model);
  if (hasNew && model.settings().shouldFocusError) requestFocus(model);
  return hasNew;
}
