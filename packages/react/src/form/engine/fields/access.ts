// The three ways in which a field can reach its value.
import { locate, type Prism } from '@optics/core';
import { getByKeys, setByKeys } from '@optics/core/keys';
import { fail, isObject, own, sameData } from '@optics/internal';
import { keepWhileAlike } from '../../../keep-while-alike.js';
import type { Model, WriteOptions } from '../model.js';
import { nameOf, type Keys } from '../values/paths.js';
import { Place } from '../values/place.js';

/** It is followed anew on each use, since rows move. */
export abstract class Access {
  constructor(readonly model: Model) {}

  /** The place that holds its notes. */
  abstract place(): Place;
  /** The place that hears of every change that can concern it. */
  abstract watched(): Place;
  abstract read(): unknown;
  abstract readDefault(): unknown;
  abstract write(value: unknown, options?: WriteOptions): void;
  abstract part(key: unknown): Access;

  /** The keys of its place. Their spelling says whether a missing parent becomes a list or a record. */
  spelling(): Keys {
    return this.place().keys;
  }

  /** The path text that names its input. */
  name(): string {
    return nameOf(this.spelling());
  }

  isDirty(): boolean {
    return !sameData(this.read(), this.readDefault());
  }

  isTouched(): boolean {
    return this.model.notes.touched.hasAny(this.place());
  }
}

/** By keys from a place: from the root, or from a row, which it then follows. */
export class Stored extends Access {
  readonly #from: Place;
  readonly #keys: Keys;

  constructor(model: Model, from: Place, keys: Keys = []) {
    super(model);
    this.#from = from;
    this.#keys = keys;
  }

  place(): Place {
    return this.#from.at(this.#keys);
  }

  watched(): Place {
    return this.place();
  }

  read(): unknown {
    return this.place().value;
  }

  readDefault(): unknown {
    return this.model.defaults.at(this.place());
  }

  write(value: unknown, options?: WriteOptions): void {
    this.model.write(this.place(), value, this.spelling(), options);
  }

  part(key: unknown): Access {
    return new Stored(this.model, this.#from, [...this.#keys, key]);
  }

  override isDirty(): boolean {
    return this.model.defaults.differsAt(this.place());
  }

  override spelling(): Keys {
    return [...this.#from.keys, ...this.#keys];
  }
}

type Parts = readonly (readonly [name: string, part: Access])[];

/** Other fields as one object. Its own notes are under `slot` in its base's place. */
export class Reshaped extends Access {
  readonly #keep = keepWhileAlike();
  readonly #base: Access;
  readonly #parts: Parts;
  readonly #slot: symbol;

  constructor(base: Access, parts: Parts, slot: symbol) {
    super(base.model);
    this.#base = base;
    this.#parts = parts;
    this.#slot = slot;
  }

  place(): Place {
    return this.#base.place().child(this.#slot);
  }

  watched(): Place {
    return this.#base.watched();
  }

  read(): unknown {
    return this.#keep(Object.fromEntries(this.#parts.map(([name, part]) => [name, part.read()])));
  }

  readDefault(): unknown {
    return Object.fromEntries(this.#parts.map(([name, part]) => [name, part.readDefault()]));
  }

  write(value: unknown, options?: WriteOptions): void {
    const before = this.read();
    // Its parts are one step to undo.
    const group = options?.group ?? {};
    this.model.batch(() => {
      for (const [name, part] of this.#parts) {
        if (own(value, name) !== own(before, name))
          part.write(own(value, name), { ...options, group });
      }
    });
  }

  part(key: unknown): Access {
    const found = this.#parts.find(([name]) => name === String(key));
    return found?.[1] ?? fail('focus', 'a part of the shape', key);
  }

  override isTouched(): boolean {
    return super.isTouched() || this.#parts.some(([, part]) => part.isTouched());
  }
}

export type Way = Prism<unknown, unknown, unknown>;

/** One key further, for `locate`. It passes a parent that is missing. */
const downTo = (way: Way, key: unknown): Way =>
  way
    .orElse({})
    .when(isObject)
    .prop(key as never) as unknown as Way;

/**
 * Through an optic with no fixed path, and then by keys. Its notes are those of the place that its
 * value comes from.
 */
export class Derived extends Access {
  readonly #keep = keepWhileAlike();
  readonly #nowhere = Place.nowhere(this.model.root);
  readonly #base: Access;
  readonly #way: Way;
  readonly #keys: Keys;
  #last: { readonly whole: unknown; readonly part: unknown } | undefined;

  constructor(base: Access, way: Way, keys: Keys = []) {
    super(base.model);
    this.#base = base;
    this.#way = way;
    this.#keys = keys;
  }

  place(): Place {
    const whole = this.#base.read();
    const way = this.#keys.reduce(downTo, this.#way);
    const keys = whole === undefined ? undefined : locate(way, whole)[0]?.[0];
    return (
      keys?.reduce<Access>((above, key) => above.part(key), this.#base).place() ?? this.#nowhere
    );
  }

  watched(): Place {
    return this.#base.watched();
  }

  read(): unknown {
    const whole = this.#base.read();
    if (!this.#last || this.#last.whole !== whole)
      this.#last = { whole, part: this.#keep(this.#partOf(whole)) };
    return this.#last.part;
  }

  readDefault(): unknown {
    return this.#partOf(this.#base.readDefault());
  }

  write(value: unknown, options?: WriteOptions): void {
    if (!this.#base.place().isAttached) return;
    this.model.batch(() => {
      this.model.dropText(this.place());
      const whole = this.#base.read();
      const part = setByKeys(this.#keys, value, this.#way.preview(whole));
      this.#base.write(this.#way.set(part, whole), options);
    });
  }

  part(key: unknown): Access {
    return new Derived(this.#base, this.#way, [...this.#keys, key]);
  }

  #partOf(whole: unknown): unknown {
    // `tryGet` refuses a traversal, which is no one field.
    const found = whole === undefined ? undefined : this.#way.tryGet(whole);
    return found?.ok ? getByKeys(this.#keys, found.value) : undefined;
  }
}
