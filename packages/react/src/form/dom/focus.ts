// Taking the user to an input, or to the first error.
import type { Accessor } from '../engine/accessors/accessor.js';
import { erringNodesOf, nodesOf } from '../engine/accessors/field-state.js';
import type { FormModel } from '../engine/form-model.js';
import { hasOwnError } from '../engine/meta/indexes.js';
import { requestRender } from '../engine/operations/mounting.js';
import type { FormNode } from '../engine/tree/node.js';
import type { Binding } from './binding.js';
import { byPosition, globalDocument, hasFocus, INPUTS, isElement } from './elements.js';
import { pageOf } from './page.js';

/** The parts of a wrapper that may take focus. A button is the last choice, as it may clear or open. */
const FOCUSABLE = [`:is(${INPUTS}, [tabindex]):not([tabindex="-1"], button)`, 'button'];

const USER_ACTIONS = ['keydown', 'pointerdown', 'input'];

function takesFocus(target: Partial<Pick<HTMLElement, 'focus'>>): boolean {
  target.focus?.();
  if (!isElement(target)) return true;
  const parts = FOCUSABLE.flatMap((selector) => [
    ...target.querySelectorAll<HTMLElement>(selector),
  ]);
  for (const part of parts) if (!hasFocus(target)) part.focus();
  return hasFocus(target);
}

/** The inputs at or below some nodes, and those that show their errors. With none, any with an error. */
function bindingsFor(form: FormModel, wanted?: readonly FormNode[]): Binding[] {
  const isWanted = (node: FormNode): boolean =>
    wanted ? wanted.includes(node) : hasOwnError(node);
  return pageOf(form).bindings.filter(
    ({ field, node }) =>
      node.isAttached && [...node.lineage, ...erringNodesOf(field)].some(isWanted),
  );
}

/** Focuses the first on the page that can take it. */
export function focusNow(form: FormModel, wanted?: readonly FormNode[]): void {
  const targets = bindingsFor(form, wanted).flatMap((binding) => binding.targets);
  targets.sort(byPosition).some(takesFocus);
}

/** A wish for the focus, for an input that React has yet to mount, enable or reveal. */
class FocusRequest {
  readonly form: FormModel;
  awaitsCommit = true;
  readonly #focus: () => void;
  #stopWatching: (() => void) | undefined;

  constructor(form: FormModel, focus: () => void) {
    this.form = form;
    this.#focus = focus;
    const [first] = pageOf(form).bindings;
    const page = first?.targets.find(isElement)?.ownerDocument ?? globalDocument();
    if (page) this.#watch(page);
  }

  onCommit(): void {
    if (this.awaitsCommit) this.#focus();
    this.awaitsCommit = false;
  }

  end(): void {
    this.#stopWatching?.();
    if (request === this) request = undefined;
  }

  /**
   * A commit that none of our hooks is part of may still enable or reveal the input, as the end of a
   * form action does. So the page is watched until the user does something.
   */
  #watch(page: Document): void {
    const Observer = page.defaultView?.MutationObserver;
    // What had the focus, until it moves. A screen reader may go back there, with no key or click.
    let origin: Element | null | undefined = page.activeElement;
    const observer =
      Observer &&
      new Observer(() => {
        const active = page.activeElement;
        if (active === origin || active?.matches('body, :disabled')) this.#focus();
      });
    observer?.observe(page, { subtree: true, childList: true, attributes: true });

    const listeners = new Map(USER_ACTIONS.map((type) => [type, (): void => this.end()]));
    listeners.set('focusout', () => (origin = undefined));
    listeners.forEach((listener, type) => page.addEventListener(type, listener, true));
    this.#stopWatching = (): void => {
      observer?.disconnect();
      listeners.forEach((listener, type) => page.removeEventListener(type, listener, true));
    };
  }
}

/** There is one focus, so there is one request at most. */
let request: FocusRequest | undefined;

export function dropFocusRequest(form: FormModel): void {
  if (request?.form === form) request.end();
}

export const awaitsFocus = (form: FormModel): boolean =>
  request?.form === form && request.awaitsCommit;

/** Calls `focus` after the next commit, and again when the page changes while the focus is lost. */
export function focusLater(form: FormModel, focus: () => void): void {
  request?.end();
  request = new FocusRequest(form, focus);
}

/** Has a field, or else the first error, focused once React has rendered it. */
export function requestFocus(form: FormModel, field?: Accessor): void {
  focusLater(form, () => focusNow(form, field && nodesOf(field)));
  const [first] = bindingsFor(form, field && nodesOf(field));
  if (first) requestRender(first.node);
}

/** Carries out the form's request for the focus, if it has one. Call it in an effect. */
export function focusAfterCommit(form: FormModel): void {
  if (request?.form === form) request.onCommit();
}

/** For `setFocus`. */
export function focusField(form: FormModel, field?: Accessor): void {
  requestFocus(form, field);
  // A phone opens its keyboard only during the user's own gesture.
  focusNow(form, field && nodesOf(field));
}
