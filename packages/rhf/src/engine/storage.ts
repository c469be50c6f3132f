import { WeakCache } from '@optics/internal';
import type { Control, FieldValues } from 'react-hook-form';

/**
 * Keeps lenses by their field name, so that asking twice gives the same one. It holds them weakly and
 * subscribes to nothing, so there is nothing to clean up.
 */
export class LensesStorage<T = unknown> {
  /** Only in the types. */
  declare readonly '~values'?: T;
  readonly #lenses = new WeakCache<string, object>();

  /** The `control` only gives the cache its type. */
  // eslint-disable-next-line @typescript-eslint/no-useless-constructor, @typescript-eslint/no-unused-vars -- see above
  constructor(_control?: (T extends FieldValues ? Control<T, unknown, unknown> : never) | object) {}

  get(name: string): object | undefined {
    return this.#lenses.get(name);
  }

  set(lens: object, name: string): void {
    this.#lenses.set(name, lens);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** Forgets the lens of that name, and those below it. */
  delete(name: string): void {
    for (const known of this.#lenses.keys())
      if (`${known}.`.startsWith(`${name}.`)) this.#lenses.delete(known);
  }

  clear(): void {
    for (const name of this.#lenses.keys()) this.#lenses.delete(name);
  }
}

/**
 * A new {@link LensesStorage}, for `LensCore.create`.
 *
 * @example
 * import { createFormControl } from 'react-hook-form';
 * const { control } = createFormControl<{ boat: string }>();
 * const lens = LensCore.create(control, createLensesCache());
 * lens.focus('boat') === lens.focus('boat'); // => true
 */
export const createLensesCache = (): LensesStorage<never> => new LensesStorage();
