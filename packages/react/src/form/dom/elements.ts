// What a `ref` may be given: an input, a UI kit's wrapper around one, or a handle with `focus`.
import type { Input } from './inputs/types.js';

export const isElement = (target: object): target is HTMLElement => 'nodeType' in target;

const INPUT_NAMES = ['input', 'select', 'textarea'];

const isInput = (element: Element): element is Input => INPUT_NAMES.includes(element.localName);

/** A wrapper's own inputs are those with the first name in it. Others, such as a search box, have none. */
export function inputsIn(target: object): Input[] {
  if (!isElement(target)) return [];
  if (isInput(target)) return [target];
  const named = [...target.querySelectorAll('[name]:not([aria-hidden=true])')].filter(isInput);
  return named.filter(({ name }) => name === named[0]?.name);
}

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;
