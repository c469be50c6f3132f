// Taking the user to an error.
import { showingOf } from '../engine/fields/state.js';
import type { Model } from '../engine/model.js';
import type { Place } from '../engine/values/place.js';
import { bindingsOf, type Binding } from './binding.js';
import { INPUTS, isElement, rootOf } from './elements.js';

/** The parts of a wrapper that may take focus. A button is the last choice, as it may clear or open. */
const FOCUSABLE = [`:is(${INPUTS.join()}, [tabindex]):not([tabindex="-1"], button)`, 'button'];

function takesFocus(target: object): boolean {
  (target as Partial<HTMLElement>).focus?.();
  if (!isElement(target)) return true;
  const hasFocus = (): boolean => target.contains(rootOf(target).activeElement);
  for (const part of FOCUSABLE.flatMap((selector) => [
    ...target.querySelectorAll<HTMLElement>(selector),
  ]))
    if (!hasFocus()) part.focus();
  return hasFocus();
}

const FOLLOWS = 4;

/** A handle has no position, and keeps its place in the order of mounting. */
const byPosition = (a: object, b: object): number => {
  if (!isElement(a) || !isElement(b)) return 0;
  return a.compareDocumentPosition(b) & FOLLOWS ? -1 : 1;
};

/** The inputs at or below a wanted place, and those that show its error. */
const bindingsFor = (model: Model, isWanted: (place: Place) => unknown): Binding[] =>
  bindingsOf(model).filter(
    ({ field, place }) =>
      place.isAttached &&
      [...place.lineage, ...showingOf(field).flatMap(model.notes.toShow.all)].some(isWanted),
  );

const erringBindings = (model: Model): Binding[] =>
  bindingsFor(model, (place) => model.notes.errorsAt(place).length);

/** Focuses the first on the page that can take it. */
function focusFirst(bindings: readonly Binding[]): void {
  bindings
    .flatMap(({ targets }) => targets())
    .sort(byPosition)
    .some(takesFocus);
}

export function focusErrorAt(model: Model, erring: Place): void {
  focusFirst(bindingsFor(model, (place) => place === erring));
}

/** The forms whose first error is to be focused after the next commit. */
const awaitingCommit = new WeakSet<Model>();
/** Ends the watch on the page. There is one focus, so there is one watch at most. */
let stopWatching = (): void => undefined;

export function dropFocusRequest(model: Model): void {
  awaitingCommit.delete(model);
  stopWatching();
}

const USER_ACTIONS = ['keydown', 'pointerdown', 'input'];

/**
 * A commit that none of our hooks is part of may still enable or reveal the input, as the end of a
 * form action does. So the page is watched until the user does something.
 */
function watchPage(model: Model): void {
  const origin = document.activeElement;
  const observer = new MutationObserver(() => {
    const active = document.activeElement;
    if (active === origin || active?.matches('body, :disabled')) focusFirst(erringBindings(model));
  });
  const stop = (): void => {
    observer.disconnect();
    for (const type of USER_ACTIONS) document.removeEventListener(type, stop, true);
  };
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  for (const type of USER_ACTIONS) document.addEventListener(type, stop, true);
  stopWatching = stop;
}

/** Has the first error focused once React has rendered it. */
export function requestFocus(model: Model): void {
  stopWatching();
  awaitingCommit.add(model);
  if (typeof document !== 'undefined') watchPage(model);
  const [first] = erringBindings(model);
  if (first) model.refresh(first.place);
}

/** For an effect. */
export function focusAfterCommit(model: Model): void {
  if (awaitingCommit.delete(model)) focusFirst(erringBindings(model));
}
