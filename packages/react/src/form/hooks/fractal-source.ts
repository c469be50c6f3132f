// A field as state that `useLens` can read and write, for `useFractalForm` and `useLensField`.
import { cached } from '@optics/internal';
import { keepWhileAlike } from '../../keep-while-alike.js';
import { handlesOf } from '../../state/lens-hook.js';
import type { Source } from '../../state/part.js';
import type { FieldNode } from '../engine/fields/field.js';
import { readTriple, writeTriple, type Triple } from '../engine/fields/fractal.js';
import { subscribe } from '../engine/notes/notifier.js';

interface Fractal {
  readonly source: Source;
  readonly handles: ReturnType<typeof handlesOf<Triple>>;
}

const fractals = new WeakMap<FieldNode, Fractal>();
/** For each form lens, the field that it belongs to. */
const fields = new WeakMap<object, FieldNode>();

export const fieldOfLens = (useFormLens: object): FieldNode | undefined => fields.get(useFormLens);

export const fractalOf = (field: FieldNode): Fractal =>
  cached(fractals, field, () => {
    const { access } = field;
    const { model } = access;
    const keep = keepWhileAlike();
    const source: Source = {
      get: (asServed) =>
        keep(readTriple(asServed && model.twin ? access.inForm(model.twin) : access)),
      update: (next) => writeTriple(access, next(source.get()) as Triple),
      // The root hears everything, wherever this field's row has moved.
      reflect: (listener) => subscribe(model.root, listener),
    };
    const handles = handlesOf<Triple>(source);
    const [, useFormLens] = handles;
    fields.set(useFormLens, field);
    return { source, handles };
  });
