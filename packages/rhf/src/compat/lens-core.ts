import type { Control, FieldValues } from 'react-hook-form';
import { LensEngine } from '../engine/lens-engine.js';
import { dictionaryOf, reflect } from '../engine/reflect.js';
import type { Path } from '../engine/shape.js';
import type { LensesStorage } from '../engine/storage.js';
import type { Lens } from './types.js';

/** The class behind every {@link Lens} of this entry point. Subclass it to add methods. */
export class LensCore<T extends FieldValues = FieldValues> extends LensEngine<T> {
  /** The lens of a whole form, without `useLens`. */
  static create<T extends FieldValues, Context, Output>(
    control: Control<T, Context, Output>,
    cache?: LensesStorage<NoInfer<T>>,
  ): Lens<T> {
    return new this(control as never, '', cache) as unknown as Lens<T>;
  }

  // Here a path is one of React Hook Form's names, in which `?` is an ordinary character.
  protected parse(text: string): Path {
    return text.split('.');
  }

  reflect(describe: (dictionary: object, lens: this) => unknown): this {
    return reflect(this, (subject) => describe(dictionaryOf(subject), subject), {
      mixesForms: true,
    });
  }

  map<Field, R>(
    fields: Field[],
    render: (value: Field, lens: this, index: number, fields: Field[], origin: this) => R,
  ): R[] {
    return fields.map((field, index) => render(field, this.focus(index), index, fields, this));
  }
}
