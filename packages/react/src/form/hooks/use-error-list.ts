import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { erringNodesByData, erringNodesByPage } from '../dom/error-order.js';
import { pageOf } from '../dom/page.js';
import { listen } from '../engine/tree/listeners.js';
import { messageOf, ROOT_ERROR_KEY } from '../engine/tree/meta.js';
import type { FormNode } from '../engine/tree/node.js';
import { printName } from '../engine/tree/paths.js';
import { isField, type FormField } from '../field.js';
import { rootFieldOf } from '../root-field.js';
import type { ListedError } from '../types/error-list.js';
import type { Form, FormStore } from '../types/form.js';

interface Entry {
  readonly field: FormField;
  readonly path: string;
  readonly message: string;
}

function entryOf(root: FormField, node: FormNode): Entry {
  const isWholeForm = node.isMissing && printName(node.path) === ROOT_ERROR_KEY && !node.displays;
  // A reshaped field has the path of the field that it was made from.
  const keys = isWholeForm ? [] : node.path.filter((key) => typeof key !== 'symbol');
  const reshaped = node.viewOwner?.deref();
  const field = isField(reshaped) ? reshaped : root.along(keys);
  return { field, path: printName(keys), message: messageOf(node.errors[0]) };
}

/** A reshaped field may be a new object on each render, so fields are compared by their nodes. */
const isSameEntry = (a: Entry, b: Entry | undefined): boolean =>
  a.message === b?.message &&
  a.path === b.path &&
  a.field.accessor.node() === b.field.accessor.node();

const isSameList = (a: readonly Entry[], b: readonly Entry[]): boolean =>
  a.length === b.length && a.every((entry, index) => isSameEntry(entry, b[index]));

/** The errors of a form, as `useSyncExternalStore` needs them. */
class ErrorListSource {
  readonly #root: FormField;
  #entries: readonly Entry[] = [];
  /** The version of the errors that `#entries` is for, unless the page has changed since. */
  #version: number | undefined;
  #served: readonly Entry[] | undefined;
  #onChange: (() => void) | undefined;
  #isReorderQueued = false;

  constructor(root: FormField) {
    this.#root = root;
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    const { form } = this.#root.accessor;
    const stops = [listen(form.root, onChange), pageOf(form).onMount(() => this.#reorderSoon())];
    this.#onChange = onChange;
    return () => {
      this.#onChange = undefined;
      stops.forEach((stop) => stop());
    };
  };

  readonly getSnapshot = (): readonly Entry[] => {
    const { form } = this.#root.accessor;
    if (this.#version === form.root.errorVersion) return this.#entries;
    this.#version = form.root.errorVersion;
    const entries = erringNodesByPage(form).map((node) => entryOf(this.#root, node));
    if (!isSameList(entries, this.#entries)) this.#entries = entries;
    return this.#entries;
  };

  readonly getServerSnapshot = (): readonly Entry[] => {
    const { form } = this.#root.accessor;
    const { root } = form.hydration.servedForm ?? form;
    if (!this.#served) {
      this.#served = erringNodesByData(root).map((node) => entryOf(this.#root, node));
      this.#entries = this.#served;
    }
    return this.#served;
  };

  /** Errors change before React has moved or mounted their inputs, so their order is looked at again. */
  reorder(): void {
    this.#version = undefined;
    this.#onChange?.();
  }

  /** Many inputs may mount in one commit. */
  #reorderSoon(): void {
    if (this.#isReorderQueued || this.#entries.length < 2) return;
    this.#isReorderQueued = true;
    queueMicrotask(() => {
      this.#isReorderQueued = false;
      this.reorder();
    });
  }
}

/**
 * The errors that a form shows, in the order of their inputs on the page: for an error summary.
 *
 * Errors with no input come last.
 *
 * @example
 * function Summary({ form }: { form: FormStore<{ boat: string }> }) {
 *   return useErrorList(form).map(({ field, message }, index) => (
 *     <button key={index} type="button" onClick={field.setFocus}>{message}</button>
 *   ));
 * }
 */
export function useErrorList<T, Output, Submitted>(
  form: FormStore<T, Output> | Form<T, Output, Submitted>,
): readonly ListedError[];
export function useErrorList(form: object): readonly object[] {
  const root = rootFieldOf(form, 'useErrorList');
  const source = useMemo(() => new ErrorListSource(root), [root]);
  const entries = useSyncExternalStore(
    source.subscribe,
    source.getSnapshot,
    source.getServerSnapshot,
  );
  useEffect(() => source.reorder(), [source, entries]);
  return entries;
}
