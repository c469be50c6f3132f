import { fromSteps } from '../optic/runtime-optic.js';
import { keysStep } from '../steps/keys.js';
import type { KeyOf } from '../types/collections.js';
import type { Traversal } from '../types/named-kinds.js';

/**
 * A traversal of the keys of a record or Map. A write renames them in place, and keeps their order
 * and values. Two keys that end up the same are an error. Inside `compose`, `S` is inferred.
 *
 * JavaScript always puts a record's integer keys first.
 *
 * @example
 * const names = keys<Record<string, number>>();
 * names.modify((name) => name.trim(), { ' oak': 3, elm: 1 }); // => { oak: 3, elm: 1 }
 */
export const keys = <S extends object>(): Traversal<S, KeyOf<S>> => fromSteps([keysStep()]);
