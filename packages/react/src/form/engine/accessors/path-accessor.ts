import { digitsToIndex, failBecause } from '@optics/internal';
import type { FormModel } from '../form-model.js';
import { writeRows, writeValue, type WriteOptions } from '../operations/write.js';
import { defaultOf } from '../tree/defaults.js';
import { nodeAt, type FormNode } from '../tree/node.js';
import { isIndex, type Keys } from '../tree/paths.js';
import type { Accessor } from './accessor.js';
import { withoutKey } from './without-key.js';

/** Goes by keys from a node: from the root, or from a row, which it then follows. */
export class PathAccessor implements Accessor {
  readonly form: FormModel;
  readonly readsNodeDirectly = true;
  field?: object;
  readonly #start: FormNode;
  readonly #keys: Keys;
  #node: FormNode | undefined;
  #nodeVersion = 0;

  constructor(form: FormModel, start: FormNode = form.root, keys: Keys = []) {
    this.form = form;
    this.#start = start;
    this.#keys = keys;
  }

  get isPositional(): boolean {
    return this.#keys.some((key) => isIndex(digitsToIndex(key)));
  }

  /** A render asks many times, and the answer holds until the form changes. */
  node(): FormNode {
    const { version } = this.form.root;
    if (!this.#node || this.#nodeVersion !== version) this.#node = nodeAt(this.#start, this.#keys);
    this.#nodeVersion = version;
    return this.#node;
  }

  watchedNode(): FormNode {
    return this.node();
  }

  path(): Keys {
    return this.#start.parent ? [...this.#start.path, ...this.#keys] : this.#keys;
  }

  read(): unknown {
    return this.node().value;
  }

  readDefault(): unknown {
    return defaultOf(this.node());
  }

  exists(): boolean {
    return this.#start.isAttached;
  }

  write(value: unknown, options?: WriteOptions): void {
    writeValue(this.form, this.node(), value, this.path(), options);
  }

  remove(options?: WriteOptions): void {
    const node = this.node();
    const { parent } = node;
    const path = this.path();
    if (!parent) failBecause('remove', 'cannot delete the whole form: give it a field in it');
    if (!node.isAttached) return;
    if (node.isRow) {
      const edit = { type: 'splice', start: Number(node.key), deleteCount: 1, added: [] } as const;
      writeRows(this.form, parent, edit, path.slice(0, -1), options?.validates);
      return;
    }
    const rest = withoutKey(parent.value, path.at(-1));
    // A write would drop the text of the parent, or create it, even if it changed nothing.
    if (rest !== parent.value) writeValue(this.form, parent, rest, path.slice(0, -1), options);
  }

  child(key: unknown): Accessor {
    return new PathAccessor(this.form, this.#start, [...this.#keys, key]);
  }

  inForm(other: FormModel): Accessor {
    return new PathAccessor(other, other.root, this.path());
  }
}
