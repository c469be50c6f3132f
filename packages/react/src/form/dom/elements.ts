// What a `ref` may be given: an input, a UI kit's wrapper around one, or a handle with `focus`.

/** An `input`, a `select` or a `textarea`. */
export type Input = HTMLInputElement;

export const isElement = (target: object): target is HTMLElement => 'nodeType' in target;

export const INPUTS = ['input', 'select', 'textarea'];

export function inputsIn(target: object): Input[] {
  if (!isElement(target)) return [];
  return INPUTS.includes(target.localName)
    ? [target as Input]
    : [...target.querySelectorAll<Input>(INPUTS.join())];
}

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

/** Sets an input's text behind React, which tracks what is assigned to `value`. */
export function setUntracked(input: Input, text: string): void {
  Reflect.set(Object.getPrototypeOf(input) as object, 'value', text, input);
}
