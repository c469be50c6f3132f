import { OPTIC } from '../model/brands.js';
import { fromSteps } from '../optic/runtime-optic.js';
import { prop } from '../steps/prop.js';
import type { Lens } from '../types/named-kinds.js';

/**
 * An object with a lens for each field of `T`. Types do not exist at run time, so each lens is made
 * when it is first named, and the object cannot be listed or spread.
 *
 * @example
 * const { depth } = lensesFor<{ name: string; depth: number }>();
 * depth.get({ name: 'Ohrid', depth: 288 }); // => 288
 */
export function lensesFor<T>(): { readonly [Key in keyof T]-?: Lens<T, T[Key]> } {
  // The brand is no field, or the object itself would pass for an optic.
  const made = new Map<PropertyKey, unknown>([
    [OPTIC.key, undefined],
    [OPTIC.shortNamesKey, undefined],
  ]);
  return new Proxy({} as never, {
    get(_, key) {
      if (!made.has(key)) made.set(key, fromSteps([prop(key)]));
      return made.get(key);
    },
  });
}
