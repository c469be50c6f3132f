// The part of the page that one form's inputs are in.
import { cached } from '@optics/internal';
import type { FormModel } from '../engine/form-model.js';
import { listen } from '../engine/tree/listeners.js';
import { bindingOf, type Binding } from './binding.js';
import { saveCaret } from './caret.js';
import { isElement, rootOf, type Input, type Root } from './elements.js';

export interface Focused {
  readonly binding: Binding;
  readonly input: Input;
}

class Page {
  /** It is called when the row of the focused input has left its list, before React shows that. */
  onFocusedRowGone: ((focused: Focused) => void) | undefined;
  readonly #bindings = new Set<Binding>();
  /** The documents and shadow roots that its inputs have been in. */
  readonly #roots = new Set<Root>();
  readonly #mountListeners = new Set<() => void>();

  constructor(form: FormModel) {
    listen(form.root, () => {
      const { focused } = this;
      if (!focused) return;
      if (focused.binding.node.isAttached) saveCaret(focused.binding, focused.input);
      else this.onFocusedRowGone?.(focused);
    });
  }

  /** The bindings that have an element, in the order in which they got it. */
  get bindings(): Binding[] {
    return [...this.#bindings];
  }

  /** The form's input that has the focus. */
  get focused(): Focused | undefined {
    for (const { activeElement } of this.#roots) {
      const binding = activeElement && bindingOf(activeElement);
      if (!binding || !this.#bindings.has(binding)) continue;
      const input = binding.inputs.find((it) => it === activeElement);
      if (input) return { binding, input };
    }
    return undefined;
  }

  /** Calls `listener` whenever an input has been attached or detached. */
  onMount(listener: () => void): () => void {
    this.#mountListeners.add(listener);
    return () => this.#mountListeners.delete(listener);
  }

  attach(binding: Binding, target: object): void {
    if (isElement(target))
      this.#roots.add(target.isConnected ? rootOf(target) : target.ownerDocument);
    this.#bindings.add(binding);
    binding.attach(target);
    this.#mountListeners.forEach((listener) => listener());
  }

  detach(binding: Binding): void {
    binding.detach();
    if (!binding.isAttached) this.#bindings.delete(binding);
    this.#mountListeners.forEach((listener) => listener());
  }
}

const pages = new WeakMap<FormModel, Page>();

export const pageOf = (form: FormModel): Page => cached(pages, form, () => new Page(form));
