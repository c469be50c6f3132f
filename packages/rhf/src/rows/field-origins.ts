import { digitsToIndex, own } from '@optics/internal';
import type { Control } from 'react-hook-form';
import type { Path } from '../engine/shape.js';
import { liveList } from '../form/control.js';
import { isRowKey, origins, sourceOf, type Origin } from './origins.js';

/** How many rows that have left a list can still come back as copies. */
const MAX_DEPARTED = 1000;

/** Gives the rows of `fields` their origins. A copy of one is known by the key that it carries. */
export class FieldOrigins {
  /** Rows that have left come first, oldest first, and then those in the list. */
  readonly #byKey = new Map<string, Origin>();
  #listed: Origin[] = [];
  /** The array that `#listed` describes. Each change of order gives the form a new one. */
  #list: readonly unknown[] | undefined;
  #readList: () => readonly unknown[] = () => [];
  #path: Path = [];
  #keyName = '';

  /** Takes note of the `fields` that were just rendered. */
  follow(control: Control, name: string, fields: readonly object[], keyName: string): void {
    this.#path = name.split('.').map(digitsToIndex);
    const previousCount = this.#listed.length;
    this.#keyName = keyName;
    this.#readList = () => liveList(control, name);
    this.#list = this.#readList();
    this.#listed = fields.map((field) => {
      const key = own(field, keyName) as string;
      const origin = this.#byKey.get(key) ?? { path: [...this.#path, 0], stored: undefined };
      this.#byKey.delete(key);
      this.#byKey.set(key, origin);
      origins.set(field, origin);
      return origin;
    });
    this.refresh();

    const limit = fields.length + Math.max(MAX_DEPARTED, previousCount);
    for (const key of this.#byKey.keys()) {
      if (this.#byKey.size <= limit) break;
      this.#byKey.delete(key);
    }
  }

  /** Catches up with `setValue`, which can replace a row's object and leave its key. */
  refresh(): void {
    const list = this.#readList();
    if (list === this.#list) this.#listed.forEach((origin, index) => (origin.stored = list[index]));
  }

  /** The stored row for a row of these or earlier `fields`, copied or not. */
  sourceOf(row: unknown): unknown {
    const key = own(row, this.#keyName);
    if (!isRowKey(key)) return undefined;
    const origin = this.#byKey.get(key);
    return origin ? origin.stored : sourceOf(row, this.#path);
  }

  storedAt(index: number): unknown {
    return this.#readList()[index];
  }

  /** `update` stores a new object, which is still the same row. */
  renew(old: unknown, next: unknown): void {
    for (const origin of this.#byKey.values()) if (origin.stored === old) origin.stored = next;
  }
}
