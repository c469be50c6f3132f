// What a `ref` may be given: an input, a UI kit's wrapper around one, or a handle with `focus`.

/** An `input`, a `select` or a `textarea`. */
export type Input = HTMLInputElement;

export const isElement = (target: object): target is HTMLElement => 'nodeType' in target;

export const INPUTS = 'input, select, textarea';

export function inputsIn(target: object): Input[] {
  if (!isElement(target)) return [];
  return target.matches(INPUTS) ? [target as Input] : [...target.querySelectorAll<Input>(INPUTS)];
}

export const isCheckable = (input: Input): boolean =>
  input.type === 'checkbox' || input.type === 'radio';

/** None, unless it is a `select`. */
export const optionsOf = (input: Input): HTMLOptionElement[] => [
  ...((input as Element as Partial<HTMLSelectElement>).options ?? []),
];

/** The inputs of its form that have its name. An adapter's imitation of an input has none. */
export const namesakesOf = (input: Partial<Input>): Input[] =>
  ([...(input.ownerDocument?.getElementsByName(input.name ?? '') ?? [])] as Input[]).filter(
    (other) => other.form === input.form,
  );

export const rootOf = (node: Node): Document | ShadowRoot =>
  node.getRootNode() as Document | ShadowRoot;

/** Sets an input's text behind React, which tracks what is assigned to `value`. */
export function setUntracked(input: Input, text: string): void {
  Reflect.set(Object.getPrototypeOf(input) as object, 'value', text, input);
}
