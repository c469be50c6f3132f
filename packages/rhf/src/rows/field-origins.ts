import { digitsToIndex, own } from '@optics/internal';
import type { Control } from 'react-hook-form';
import type { Path } from '../engine/shape.js';
import { liveList, onNewKeys } from '../form/control.js';
import { isRowKey, origins, sourceOf, type Origin } from './origins.js';
import { rowsByKey, type KeyedRow } from './row-keys.js';

interface FieldOrigin extends Origin, KeyedRow {
  /** Where it was when it was last rendered. */
  index: number;
}

/** How many rows that have left a list can still come back as copies. */
const MAX_DEPARTED = 1000;

/** Gives the rows of `fields` their origins. A copy of one is known by the key that it carries. */
export class FieldOrigins {
  /** Rows that have left come first, oldest first, and then those in the list. */
  readonly #byKey = new Map<string, FieldOrigin>();
  /** The origins of the rendered rows, in order. It is emptied when that order may no longer hold. */
  #listed: FieldOrigin[] = [];
  #renderedCount = 0;
  #readList: () => readonly unknown[] = () => [];
  #path: Path = [];
  #keyName = '';

  /** Takes note of the `fields` that were just rendered. Gives the function that stops following. */
  follow(control: Control, name: string, fields: readonly object[], keyName: string): () => void {
    this.#path = name.split('.').map(digitsToIndex);
    this.#keyName = keyName;
    this.#readList = () => liveList(control, name);
    this.#listed = fields.map((field, index) => {
      const key = own(field, keyName) as string;
      const origin = this.#byKey.get(key) ?? this.#createOrigin(key);
      origin.index = index;
      this.#byKey.delete(key);
      this.#byKey.set(key, origin);
      origins.set(field, origin);
      return origin;
    });
    this.#readRows();
    this.#forgetBeyond(fields.length + Math.max(MAX_DEPARTED, this.#renderedCount));
    this.#renderedCount = fields.length;
    return onNewKeys(control, name, () => (this.#listed = []));
  }

  #createOrigin(key: string): FieldOrigin {
    const origin: FieldOrigin = {
      path: [...this.#path, 0],
      stored: undefined,
      index: 0,
      keyName: this.#keyName,
      read: () =>
        this.#listed[origin.index] === origin ? this.storedAt(origin.index) : origin.stored,
    };
    rowsByKey.set(key, origin);
    return origin;
  }

  #forgetBeyond(limit: number): void {
    for (const key of this.#byKey.keys()) {
      if (this.#byKey.size <= limit) break;
      this.#byKey.delete(key);
    }
  }

  #readRows(): void {
    const list = this.#readList();
    this.#listed.forEach((origin, index) => (origin.stored = list[index]));
  }

  /** Catches up with `setValue`, which can replace a row's object and leave its key. */
  beforeMethod(): void {
    this.#readRows();
    this.#listed = [];
  }

  /** The stored row for a row of these or earlier `fields`, copied or not. */
  sourceOf(row: unknown): unknown {
    const key = own(row, this.#keyName);
    const origin = this.#byKey.get(key as string);
    if (origin) return origin.stored;
    return isRowKey(key) ? sourceOf(row, this.#path) : undefined;
  }

  storedAt(index: number): unknown {
    return this.#readList()[index];
  }

  /** `update` stores a new object, which is still the same row. */
  renew(old: unknown, next: unknown): void {
    for (const origin of this.#byKey.values()) if (origin.stored === old) origin.stored = next;
  }
}
