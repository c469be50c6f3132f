// Pieces of source text that the templates share. They use the names of `constants.ts`.

/** What a template may use. No user text is among it: arguments are constants, known by number. */
export interface Names {
  /** The constant that holds the step's first argument. */
  readonly first: string;
  /** The constant that holds its second argument. */
  readonly second: string;
  /** The call that goes on to the next step with a focus, and a traversal's key for it. */
  readonly next: (focus: string, key?: string) => string;
  /** The call that lets the engine run this step. */
  readonly handOver: string;
}

export const isObject = (value: string): string =>
  `(typeof ${value} === 'object' && ${value} !== null)`;

/** `Object.is`, written out because V8 does not always inline the call. */
export const isSame = (a: string, b: string): string =>
  `(${a} === ${b} ? ${a} !== 0 || 1 / ${a} === 1 / ${b} : ${a} !== ${a} && ${b} !== ${b})`;

// Both guards load a property first. V8 then knows the hidden class, and the prototype is free.

export const requirePlainObject = ({ handOver }: Names): string => `
  if (!${isObject('source')} || source[toStringTag] !== undefined) return ${handOver};
  if (getPrototypeOf(source) !== objectPrototype) return ${handOver};`;

export const requirePlainArray = ({ handOver }: Names): string => `
  if (!isArray(source) || source[toStringTag] !== undefined) return ${handOver};
  if (getPrototypeOf(source) !== arrayPrototype) return ${handOver};`;

/** Declares `value`, the new value of `focus`, and returns if there is nothing to write. */
export const changeFocus = ({ next }: Names): string => `
  const value = ${next('focus')};
  if (${isSame('focus', 'value')}) return source;
  if (value === NONE) return NONE;`;

/** Returns the array with a new value for the `focus` at `index`. */
export const replaceElement = (names: Names): string => `
  ${changeFocus(names)}
  const copy = copyPlainArray(source);
  copy[index] = value;
  return copy;`;

/** Runs `body` with the `index` and the `focus` of each element that is no hole. */
export const forEachElement = (body: string): string => `
  for (let index = 0, { length } = source; index < length; index++) {
    const focus = source[index];
    if (focus === undefined && !(index in source)) continue;
    ${body}
  }`;
