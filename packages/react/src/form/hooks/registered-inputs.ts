// The refs and handlers that `useForm` hands out by path. They keep their identity between renders.
import { cached } from '@optics/internal';
import { Binding } from '../dom/binding.js';
import { blur } from '../dom/blur.js';
import { change, changeFrom } from '../dom/change.js';
import { isNode } from '../dom/elements.js';
import { changedInput, targetOf } from '../dom/events.js';
import { refOf, type Ref } from '../dom/lifecycle.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import { PathAccessor } from '../engine/accessors/path-accessor.js';
import type { FormNode } from '../engine/tree/node.js';
import type { FormField } from '../field.js';
import type { InputProps } from '../types/input-props.js';

type Handlers = Pick<InputProps, 'onChange' | 'onBlur'>;

interface BoundRef {
  readonly binding: Binding;
  readonly ref: Ref;
}

/** Refs go by node, so that they follow their row. */
type Refs = WeakMap<FormNode, BoundRef>;

function boundRefIn(refs: Refs, field: Accessor): BoundRef {
  const node = field.node();
  return cached(refs, node, () => {
    const binding = new Binding(new PathAccessor(field.form, node), node);
    return { binding, ref: refOf(() => binding) };
  });
}

export class RegisteredInputs {
  readonly #root: FormField;
  readonly #handlers = new WeakMap<Accessor, Handlers>();
  readonly #refs: Refs = new WeakMap();
  /** `setRef` has refs of its own, as it is not called in pairs. */
  readonly #manualRefs: Refs = new WeakMap();

  constructor(root: FormField) {
    this.#root = root;
  }

  propsOf(field: Accessor): Handlers & { readonly ref: Ref } {
    const handlers = cached(this.#handlers, field, () => this.#createHandlers(field));
    return { ...handlers, ref: boundRefIn(this.#refs, field).ref };
  }

  elementOf(field: Accessor): object | undefined {
    const bound = [this.#refs, this.#manualRefs].map((refs) => boundRefIn(refs, field));
    return bound.flatMap(({ binding }) => binding.targets)[0];
  }

  setElement(field: Accessor, element: object | null): void {
    const { binding, ref } = boundRefIn(this.#manualRefs, field);
    // A handle has no `isConnected` to tell that it has gone, so the next one replaces it.
    if (element && !binding.targets.every(isNode)) ref(null);
    ref(element);
  }

  /** An event goes to the field that its input names, which a `name` after the spread may change. */
  #createHandlers(field: Accessor): Handlers {
    const namedBy = (input: { name?: string } | undefined): Accessor =>
      input?.name ? this.#root.focus(input.name).accessor : field;
    return {
      onChange(given) {
        const input = changedInput(given, field);
        if (input) changeFrom(namedBy(input), input);
        else change(field, given);
      },
      onBlur: (event) => blur(namedBy(targetOf(event)), event),
    };
  }
}
