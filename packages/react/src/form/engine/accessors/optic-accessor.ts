import { getByKeys, locateKeys, setByKeys } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import { keepWhileAlike } from '../../../keep-while-alike.js';
import type { RowFinder } from '../../../row-finders.js';
import type { SingleOptic } from '../../../single-optic.js';
import type { FormModel } from '../form-model.js';
import { dropText, type WriteOptions } from '../operations/write.js';
import { defaultOf } from '../tree/defaults.js';
import { createDetachedNode, type FormNode } from '../tree/node.js';
import type { Keys } from '../tree/paths.js';
import { along, type Accessor } from './accessor.js';
import { withoutKey } from './without-key.js';

/** An optic may have a fallback for a missing value, or may have been written for one that is there. */
function unlessMissing<T>(whole: unknown, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (whole === undefined) return undefined;
    throw error;
  }
}

/**
 * Goes through an optic with no fixed path, such as `findBy`, and then by keys. It has the meta of the
 * node that its value comes from.
 */
export class OpticAccessor implements Accessor {
  readonly readsNodeDirectly = false;
  readonly isPositional = true;
  field?: object;
  readonly #base: Accessor;
  readonly #optic: SingleOptic;
  readonly #keys: Keys;
  readonly #findRow: RowFinder | undefined;
  readonly #keep = keepWhileAlike();
  #last: { readonly whole: unknown; readonly part: unknown } | undefined;
  #nowhere: FormNode | undefined;

  /** `findRow` finds the same row as the optic, without a search. */
  constructor(base: Accessor, optic: SingleOptic, findRow?: RowFinder, keys: Keys = []) {
    this.#base = base;
    this.#optic = optic;
    this.#findRow = findRow;
    this.#keys = keys;
  }

  get form(): FormModel {
    return this.#base.form;
  }

  node(): FormNode {
    const whole = this.#base.read();
    const found =
      this.#keysByRow(whole) ??
      unlessMissing(whole, () => locateKeys(this.#optic, whole, this.#keys));
    const source = found && along(this.#base, found);
    return source?.node() ?? (this.#nowhere ??= createDetachedNode(this.form.root));
  }

  watchedNode(): FormNode {
    return this.#base.watchedNode();
  }

  path(): Keys {
    return this.node().path;
  }

  read(): unknown {
    const whole = this.#base.read();
    if (!this.#last || !Object.is(this.#last.whole, whole))
      this.#last = { whole, part: this.#keep(this.#partOf(whole)) };
    return this.#last.part;
  }

  /** A row that the optic finds has its own default, though the optic may find another among those. */
  readDefault(): unknown {
    const node = this.node();
    const base = this.#base.node();
    const findsRow = node.lineage.some((it) => it.isRow && !base.lineage.includes(it));
    const isAsStored = findsRow && node.isAttached && Object.is(node.value, this.read());
    return isAsStored ? defaultOf(node) : this.#partOf(this.#base.readDefault());
  }

  exists(): boolean {
    const whole = this.#base.read();
    return this.#base.exists() && unlessMissing(whole, () => this.#optic.tryGet(whole).ok) === true;
  }

  write(value: unknown, options?: WriteOptions): void {
    this.#writeWhole(options, (whole) =>
      this.#keys.length === 0
        ? this.#optic.set(value, whole)
        : this.#optic.modify((focus) => setByKeys(this.#keys, value, focus), whole),
    );
  }

  remove(options?: WriteOptions): void {
    if (this.#keys.length === 0) {
      this.#writeWhole(options, (whole) => this.#optic.remove(whole));
      return;
    }
    const parent = this.#withKeys(this.#keys.slice(0, -1));
    const rest = withoutKey(parent.read(), this.#keys.at(-1));
    if (rest !== parent.read()) parent.write(rest, options);
  }

  child(key: unknown): Accessor {
    return this.#withKeys([...this.#keys, key]);
  }

  inForm(other: FormModel): Accessor {
    return new OpticAccessor(this.#base.inForm(other), this.#optic, this.#findRow, this.#keys);
  }

  #withKeys(keys: Keys): Accessor {
    return new OpticAccessor(this.#base, this.#optic, this.#findRow, keys);
  }

  #keysByRow(whole: unknown): Keys | undefined {
    const index = this.#findRow?.(whole);
    return index === undefined ? undefined : [index, ...this.#keys];
  }

  #partOf(whole: unknown): unknown {
    const keys = this.#keysByRow(whole);
    if (keys) return getByKeys(keys, whole);
    return unlessMissing(whole, () => getByKeys(this.#keys, this.#optic.preview(whole)));
  }

  #writeWhole(options: WriteOptions | undefined, change: (whole: unknown) => unknown): void {
    const whole = this.#base.read();
    if (whole === undefined && !this.#base.exists()) return;
    batch(() => {
      dropText(this.node());
      const next = change(whole);
      if (!Object.is(next, whole)) this.#base.write(next, options);
    });
  }
}
