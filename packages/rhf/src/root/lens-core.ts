import { optic, type AnyOptic } from '@optics/core';
import type { Control, FieldValues } from 'react-hook-form';
import { LensEngine } from '../engine/lens-engine.js';
import { reflect, shapeFrom } from '../engine/reflect.js';
import { commonPath, plain } from '../engine/shape.js';
import { lensFor, stateOf } from '../engine/state.js';
import type { LensesStorage } from '../engine/storage.js';
import type { Lens } from './types.js';

/**
 * The class behind every {@link Lens}. Subclass it to add methods: the lenses that one gives are of
 * the same class. Declare the methods by augmenting `LensBase`. A lens that does not come from
 * `useLens` has no form, so it cannot `get` or `set`.
 *
 * @example
 * import { useMemo } from 'react';
 * import type { FieldValues } from 'react-hook-form';
 *
 * declare module '@optics/rhf' {
 *   interface LensBase<T> {
 *     testId(): string;
 *   }
 * }
 *
 * class TestableLens<T extends FieldValues> extends LensCore<T> {
 *   testId(): string {
 *     return `field-${this.path}`;
 *   }
 * }
 *
 * function useTestableLens<T extends FieldValues>({ control }: UseLensProps<T>): Lens<T> {
 *   return useMemo(
 *     () => new TestableLens(control, '', new LensesStorage()) as unknown as Lens<T>,
 *     [control],
 *   );
 * }
 */
export class LensCore<T extends FieldValues = FieldValues> extends LensEngine<T> {
  /** The lens of a whole form, without `useLens`. */
  static create<T extends FieldValues, Context, Output>(
    control: Control<T, Context, Output>,
    cache?: LensesStorage<NoInfer<T>>,
  ): Lens<T> {
    return new this(control as never, '', cache) as unknown as Lens<T>;
  }

  protected parse(text: string): AnyOptic {
    return optic().focus(text as '');
  }

  reflect(describe: (lens: this) => unknown): this {
    return reflect(this, describe);
  }

  join(other: unknown, merge: (lens: this, other: unknown) => unknown): this {
    const base = plain(commonPath(stateOf(this).shape.path, stateOf(other, 'join').shape.path));
    return lensFor(
      this,
      shapeFrom(merge(this, other), base, { operation: 'join', control: this.control }),
    );
  }

  map<R>(
    fields: readonly Record<string, unknown>[],
    render: (lens: this, key: unknown, index: number) => R,
    keyName = 'id',
  ): R[] {
    return fields.map((field, index) => render(this.focus(index), field[keyName], index));
  }
}
