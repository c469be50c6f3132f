// What a `ref` may be given: an input, a UI kit's wrapper around one, or a handle with `focus`.

/** An `input`, a `select` or a `textarea`. */
export type Input = HTMLInputElement;

/** A node of the DOM, or one of React Native, which has a place in a tree too but no selectors. */
export const isNode = (target: object): target is Node => 'compareDocumentPosition' in target;

export const isElement = (target: object): target is HTMLElement =>
  'nodeType' in target && 'querySelectorAll' in target;

export const INPUTS = 'input, select, textarea';

export function inputsIn(target: object): Input[] {
  if (!isElement(target)) return [];
  return target.matches(INPUTS) ? [target as Input] : [...target.querySelectorAll<Input>(INPUTS)];
}

export const isCheckable = (input: Input): boolean =>
  input.type === 'checkbox' || input.type === 'radio';

/** None, unless it is a `select`. */
export const optionsOf = (
  input: Element & Partial<Pick<HTMLSelectElement, 'options'>>,
): HTMLOptionElement[] => [...(input.options ?? [])];

/** The inputs of its form that have its name. An adapter's imitation of an input has none. */
export const namesakesOf = (input: Partial<Input>): Input[] =>
  ([...(input.ownerDocument?.getElementsByName(input.name ?? '') ?? [])] as Input[]).filter(
    (other) => other.form === input.form,
  );

/** A form's own member, which an input with the same name would hide. */
export const memberOfForm = <Name extends 'elements' | 'requestSubmit' | 'reset'>(
  form: HTMLFormElement,
  name: Name,
): HTMLFormElement[Name] => Reflect.get(Object.getPrototypeOf(form) as HTMLFormElement, name, form);

/** A server and React Native have none. */
export const globalDocument = (): Document | undefined =>
  typeof document === 'undefined' ? undefined : document;

export type Root = Document | ShadowRoot;

export const rootOf = (node: Node): Root => node.getRootNode() as Root;

export const hasFocus = (element: Element): boolean =>
  element.contains(rootOf(element).activeElement);

/** `Node.DOCUMENT_POSITION_FOLLOWING`. A server has no `Node`. */
const FOLLOWS = 4;

/** Sorts by the order of the page. A handle has no position, and keeps its place. */
export function byPosition(a: object, b: object): number {
  if (a === b || !isNode(a) || !isNode(b)) return 0;
  return a.compareDocumentPosition(b) & FOLLOWS ? -1 : 1;
}

/** Sets an input's text behind React, which tracks what is assigned to `value`. */
export function setUntracked(input: Input, text: string): void {
  Reflect.set(Object.getPrototypeOf(input) as object, 'value', text, input);
}
