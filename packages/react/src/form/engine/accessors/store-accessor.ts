// `useField` on a Focus that is in no form. The store has the value, and a form of one node beside it
// has the rest: typed text, errors and flags.
import { sameData } from '@optics/core/keys';
import { batch, isSamePlace, readAsServed, type Focus } from '@optics/core/store';
import { failBecause } from '@optics/internal';
import { FormModel } from '../form-model.js';
import { writeValue, type WriteOptions } from '../operations/write.js';
import type { Settings } from '../settings.js';
import type { FormNode } from '../tree/node.js';
import type { Keys } from '../tree/paths.js';
import type { Accessor, ExternalValue } from './accessor.js';

export type StoreFocus = Pick<Focus<unknown>, 'get' | 'set' | 'reflect'>;

const SETTINGS: Settings = { mode: 'always' };

/** A Focus of ours prints its path. One that was written by hand may not. */
const nameOf = (focus: { toString(): string }): string =>
  focus.toString === Object.prototype.toString ? '' : focus.toString();

export class StoreAccessor implements Accessor, ExternalValue {
  readonly form: FormModel;
  readonly focus: StoreFocus;
  readonly name: string;
  readonly readsNodeDirectly = false;
  readonly isPositional = false;
  #lastValue: unknown;
  #changes = 0;

  constructor(focus: StoreFocus, name = nameOf(focus), form?: FormModel) {
    this.form = form ?? new FormModel(focus.get(), () => SETTINGS);
    this.name = name;
    this.focus = focus;
  }

  get external(): ExternalValue {
    return this;
  }

  /** The accessor for the Focus of the next render. It keeps the meta if that is the same place. */
  forFocus(next: StoreFocus): StoreAccessor {
    if (next === this.focus) return this;
    const name = nameOf(next);
    const keepsMeta = name === this.name && isSamePlace(next, this.focus);
    return new StoreAccessor(next, name, keepsMeta ? this.form : undefined);
  }

  node(): FormNode {
    return this.form.root;
  }

  watchedNode(): FormNode {
    return this.form.root;
  }

  path(): Keys {
    return [];
  }

  read(): unknown {
    return this.focus.get();
  }

  readDefault(): unknown {
    return this.form.defaults;
  }

  exists(): boolean {
    return true;
  }

  write(value: unknown, options?: WriteOptions): void {
    batch(() => {
      this.focus.set(value);
      this.#takeIn(options);
    });
  }

  remove(options?: WriteOptions): void {
    this.write(undefined, options);
  }

  child(): Accessor {
    return failBecause('useField', 'cannot go deeper into a Focus');
  }

  inForm(): Accessor {
    return this;
  }

  version(): number {
    const value = this.read();
    if (!Object.is(value, this.#lastValue)) this.#changes++;
    this.#lastValue = value;
    return this.#changes;
  }

  connect(): () => void {
    const follow = (): void => {
      if (Object.is(this.read(), this.form.root.value)) return;
      // The user has not filled it, so it may only have been missing until the store had loaded.
      if (this.form.root.isMissing) this.form.root.forgetBlank();
      this.#takeIn();
    };
    // A Focus that each render makes anew may also build its value anew, and that is no change.
    if (!sameData(this.read(), this.form.root.value)) follow();
    return this.focus.reflect(follow);
  }

  served(): ReturnType<ExternalValue['served']> {
    const { value, hold } = readAsServed(() => this.read());
    if (Object.is(value, this.read())) return { accessor: this, hold };
    const { set, reflect } = this.focus;
    return { accessor: new StoreAccessor({ get: () => value, set, reflect }, this.name), hold };
  }

  /** The store may have refused a write or changed it, so its value is read back. */
  #takeIn(options?: WriteOptions): void {
    batch(() => {
      writeValue(this.form, this.form.root, this.read(), [], options);
      // Undo is the store's business, and steps here would only keep old values alive.
      this.form.history.clear();
    });
  }
}
