// What a `ref` may be given: an input, a UI kit's wrapper around one, or a handle with `focus`.
import type { Input } from './inputs/types.js';

export const isElement = (target: object): target is HTMLElement => 'nodeType' in target;

export const INPUTS = 'input, select, textarea';

export function inputsIn(target: object): Input[] {
  if (!isElement(target)) return [];
  return target.matches(INPUTS) ? [target as Input] : [...target.querySelectorAll<Input>(INPUTS)];
}

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;
