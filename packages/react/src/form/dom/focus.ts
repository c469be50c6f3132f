// Taking the user to an error.
import type { Model } from '../engine/model.js';
import type { Place } from '../engine/values/place.js';
import { bindingsOf, type Binding } from './binding.js';
import { focusablesIn, isElement, rootOf } from './elements.js';

function takesFocus(element: HTMLElement): boolean {
  return focusablesIn(element).some((candidate) => {
    candidate.focus();
    return element.contains(rootOf(element).activeElement);
  });
}

/** Comparing positions would walk the siblings for each pair, and this walks the page once. */
function inPageOrder(elements: HTMLElement[]): HTMLElement[] {
  if (elements.length < 2) return elements;
  const wanted = new Set(elements);
  return [...new Set(elements.map(rootOf))].flatMap((root) =>
    [...root.querySelectorAll<HTMLElement>('*')].filter((element) => wanted.has(element)),
  );
}

/** Focuses the first input on the page that can take it. A handle goes by when it was mounted. */
function focusFirst(bindings: readonly Binding[]): void {
  const targets = bindings.flatMap((binding) => binding.targets);
  const handleAt = targets.findIndex((target) => !isElement(target));
  if (handleAt !== 0 && inPageOrder(targets.filter(isElement)).some(takesFocus)) return;
  (targets[handleAt] as Partial<HTMLElement> | undefined)?.focus?.();
}

/** Those at or below a place with an error, and those that show an error from below. */
const bindingsFor = (model: Model, isWanted: (place: Place) => boolean): Binding[] =>
  bindingsOf(model).filter(
    ({ place }) =>
      place.isAttached &&
      (place.lineage.some(isWanted) || model.notes.toShow.all(place).some(isWanted)),
  );

const erringBindings = (model: Model): Binding[] =>
  bindingsFor(model, (place) => model.notes.errorsAt(place).length > 0);

export function focusErrorAt(model: Model, erring: Place): void {
  focusFirst(bindingsFor(model, (place) => place === erring));
}

interface Request {
  /** No commit has followed it yet. */
  isFresh: boolean;
  readonly end: () => void;
}

const requests = new WeakMap<Model, Request>();

export function dropFocusRequest(model: Model): void {
  requests.get(model)?.end();
  requests.delete(model);
}

const USER_ACTIONS = ['keydown', 'pointerdown'];

/**
 * A commit that none of our hooks is part of may still enable or reveal the input, as the end of a
 * form action does. So the page is watched until the user does something.
 */
function watchPage(model: Model, page: Document): () => void {
  const origin = page.activeElement;
  const observer = new MutationObserver(() => {
    const active = page.activeElement;
    const isUnclaimed = !active || active === origin || active.matches('body, :disabled');
    if (isUnclaimed && model.hasErrors) focusFirst(erringBindings(model));
  });
  const giveUp = (): void => dropFocusRequest(model);
  observer.observe(page, { subtree: true, childList: true, attributes: true });
  for (const type of USER_ACTIONS) page.addEventListener(type, giveUp, true);
  return () => {
    observer.disconnect();
    for (const type of USER_ACTIONS) page.removeEventListener(type, giveUp, true);
  };
}

/** Has the first error focused once React has rendered it. */
export function requestFocus(model: Model): void {
  dropFocusRequest(model);
  const end = typeof document === 'undefined' ? () => undefined : watchPage(model, document);
  requests.set(model, { isFresh: true, end });
  const [first] = erringBindings(model);
  if (first) model.requestFocus(first.place);
}

/** For an effect. */
export function focusAfterCommit(model: Model): void {
  const request = requests.get(model);
  if (!request?.isFresh) return;
  request.isFresh = false;
  focusFirst(erringBindings(model));
}
