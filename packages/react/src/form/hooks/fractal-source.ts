// A field as state that `useLens` can read and write, for `useFractalForm` and `useLensField`.
import { cached } from '@optics/internal';
import { keepWhileAlike } from '../../keep-while-alike.js';
import { handlesOf } from '../../state/lens-hook.js';
import type { Source } from '../../state/part.js';
import { currentOrServed, type FormField } from '../field.js';
import { readTriple, writeTriple, type Triple } from '../engine/accessors/fractal.js';
import { listen } from '../engine/tree/listeners.js';

interface Fractal {
  readonly source: Source;
  readonly handles: ReturnType<typeof handlesOf<Triple>>;
}

const fractals = new WeakMap<FormField, Fractal>();
/** For each form lens, the field that it belongs to. */
const fields = new WeakMap<object, FormField>();

export const fieldOfLens = (useFormLens: object): FormField | undefined => fields.get(useFormLens);

export const fractalOf = (field: FormField): Fractal =>
  cached(fractals, field, () => {
    const { accessor } = field;
    const { form } = accessor;
    const keep = keepWhileAlike();
    const source: Source = {
      get: () => keep(readTriple(currentOrServed(accessor))),
      update: (next) => writeTriple(accessor, next(source.get()) as Triple),
      // The root hears everything, wherever this field's row has moved.
      reflect: (listener) => listen(form.root, listener),
    };
    const handles = handlesOf<Triple>(source);
    const [, useFormLens] = handles;
    fields.set(useFormLens, field);
    return { source, handles };
  });
