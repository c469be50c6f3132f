// The part of the page that one form's inputs are in.
import { cached } from '@optics/internal';
import type { FormModel } from '../engine/form-model.js';
import { listen } from '../engine/tree/listeners.js';
import { bindingOf, type Binding } from './binding.js';
import { restoreCaret, saveCaret } from './caret.js';
import { globalDocument, isElement, rootOf, type Input, type Root } from './elements.js';
import { dropFocusRequest, focusAfterCommit } from './focus.js';
import { isTyping, listenTo } from './root-listeners.js';

export class Page {
  readonly #form: FormModel;
  /** The documents and shadow roots that its inputs have been in. */
  readonly #roots = new Set<Root>();
  readonly #mountListeners = new Set<() => void>();

  constructor(form: FormModel) {
    this.#form = form;
    listen(form.root, () => this.#onChange());
  }

  /** The form's input that has the focus. */
  get focused(): { readonly binding: Binding; readonly input: Input } | undefined {
    for (const { activeElement } of this.#roots) {
      const binding = activeElement && bindingOf(activeElement);
      const input = binding?.inputs.find((it) => it === activeElement);
      if (input && binding?.field.form === this.#form) return { binding, input };
    }
    return undefined;
  }

  /** Calls `listener` whenever an input has been attached or detached. */
  onMount(listener: () => void): () => void {
    this.#mountListeners.add(listener);
    return () => this.#mountListeners.delete(listener);
  }

  attach(binding: Binding, target: object): void {
    // It may lie in a frame or a shadow root.
    if (isElement(target)) {
      const root = rootOf(target);
      this.#roots.add(root);
      listenTo(root);
    }
    binding.attach(target);
    this.#mountListeners.forEach((listener) => listener());
  }

  detach(binding: Binding): void {
    binding.detach();
    this.#mountListeners.forEach((listener) => listener());
  }

  #onChange(): void {
    // While the user types, the browser, a mask or the handler decides where the caret goes.
    const focused = isTyping() ? undefined : this.focused;
    if (focused) saveCaret(focused.binding, focused.input);
  }
}

const pages = new WeakMap<FormModel, Page>();

export const pageOf = (form: FormModel): Page => cached(pages, form, () => new Page(form));

/** For an effect of the form's owner. It gives the function that closes the form again. */
export function openForm(form: FormModel): () => void {
  const page = globalDocument();
  if (page) listenTo(page);
  return () => dropFocusRequest(form);
}

/** For an effect of each component with an input, when its node has asked for a render. */
export function afterCommit(form: FormModel): void {
  restoreCaret(form);
  focusAfterCommit(form);
}

export type Ref = (element: object | null) => void;

/** The binding is asked for when the first element comes. */
export function refOf(bind: () => Binding): Ref {
  let binding: Binding | undefined;
  return (element) => {
    if (element) binding ??= bind();
    if (binding && element) pageOf(binding.field.form).attach(binding, element);
    else if (binding) pageOf(binding.field.form).detach(binding);
  };
}
