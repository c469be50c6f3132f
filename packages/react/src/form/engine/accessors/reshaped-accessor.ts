import { batch } from '@optics/core/store';
import { fail, failBecause, own } from '@optics/internal';
import { keepWhileAlike } from '../../../keep-while-alike.js';
import type { FormModel } from '../form-model.js';
import type { WriteOptions } from '../operations/write.js';
import type { FormNode } from '../tree/node.js';
import type { Keys } from '../tree/paths.js';
import type { Accessor } from './accessor.js';

/** Gathers other fields into one object. Its own meta is in a view of its base's node. */
export class ReshapedAccessor implements Accessor {
  readonly readsNodeDirectly = false;
  readonly parts: readonly Accessor[];
  field?: object;
  readonly #base: Accessor;
  readonly #partsByName: ReadonlyMap<string, Accessor>;
  readonly #signature: string;
  readonly #keep = keepWhileAlike();

  /** Those with the same `signature` share their meta. */
  constructor(base: Accessor, partsByName: ReadonlyMap<string, Accessor>, signature: string) {
    this.parts = [...partsByName.values()];
    this.#base = base;
    this.#partsByName = partsByName;
    this.#signature = signature;
  }

  get form(): FormModel {
    return this.#base.form;
  }

  get isPositional(): boolean {
    return this.#base.isPositional;
  }

  node(): FormNode {
    const view = this.#base.node().view(this.#signature);
    if (this.field && view.viewOwner?.deref() !== this.field)
      view.viewOwner = new WeakRef(this.field);
    return view;
  }

  watchedNode(): FormNode {
    return this.#base.watchedNode();
  }

  path(): Keys {
    return this.node().path;
  }

  read(): unknown {
    return this.#keep(this.#gather((part) => part.read()));
  }

  readDefault(): unknown {
    return this.#gather((part) => part.readDefault());
  }

  exists(): boolean {
    return this.#base.exists();
  }

  write(value: unknown, options?: WriteOptions): void {
    const before = this.read();
    batch(() => {
      for (const [name, part] of this.#partsByName)
        if (own(value, name) !== own(before, name)) part.write(own(value, name), options);
    });
  }

  remove(): void {
    failBecause('remove', 'cannot delete a reshaped field: remove one of its parts');
  }

  child(key: unknown): Accessor {
    return this.#partsByName.get(String(key)) ?? fail('focus', 'a part of the shape', key);
  }

  inForm(other: FormModel): Accessor {
    const parts = [...this.#partsByName].map(([name, part]) => [name, part.inForm(other)] as const);
    return new ReshapedAccessor(this.#base.inForm(other), new Map(parts), this.#signature);
  }

  #gather(valueOf: (part: Accessor) => unknown): unknown {
    return Object.fromEntries([...this.#partsByName].map(([name, part]) => [name, valueOf(part)]));
  }
}
