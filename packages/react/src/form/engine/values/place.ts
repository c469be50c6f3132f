import { setByKeys } from '@optics/core/keys';
import { digitsToIndex, type Keyed } from '@optics/internal';
import { succeed } from './ancestry.js';
import { readKey, type Keys } from './paths.js';

/** Where a row comes from: its index until now, a row that was once removed, or nowhere. */
type Origin = number | Place | undefined;

/** Replaces the `count` rows from `start` on with one row for each origin. */
export interface RowMove {
  readonly start: number;
  readonly count: number;
  readonly origins: readonly Origin[];
}

const NO_PLACES: readonly Place[] = [];

/**
 * One node of a form. Places mirror the values, and are made as they are asked for. The place of a
 * row moves with the row, and so takes along its notes, its key and its inputs.
 *
 * Only `patch.ts` calls the methods that change one.
 */
export class Place {
  #key: unknown;
  #value: unknown;
  /** The children whose new values `#value` does not hold yet. */
  #edited: Set<Place> | undefined;
  #rows: Map<unknown, Place> | undefined;
  #named: Map<unknown, Place> | undefined;
  #views = NO_PLACES;
  #isRemoved = false;
  #rowMoves = 0;

  constructor(
    value: unknown,
    readonly parent?: Place,
    key?: unknown,
  ) {
    this.#value = value;
    this.#key = key;
  }

  /** A place for what is stored nowhere. It takes no write. */
  static nowhere(root: Place): Place {
    const place = new Place(undefined, root, Symbol());
    place.#isRemoved = true;
    return place;
  }

  /** As it was first spelt: `0` and `'0'` are one place. */
  get key(): unknown {
    return this.#key;
  }

  get keys(): Keys {
    return this.parent ? [...this.parent.keys, this.#key] : [];
  }

  /** A write copies no parent until someone asks for it, so a keystroke costs the same in any form. */
  get value(): unknown {
    if (this.#edited) this.#takeInEdits(this.#edited);
    return this.#value;
  }

  /** The value at no cost. Its type, keys and length are right, but its parts may be out of date. */
  get outline(): unknown {
    return this.#value;
  }

  /** Grows whenever rows of this list come, go or move. */
  get rowMoves(): number {
    return this.#rowMoves;
  }

  /** It is a row that was taken out of its list. */
  get isRemoved(): boolean {
    return this.#isRemoved;
  }

  /** It lies in no row that was removed. */
  get isAttached(): boolean {
    return !this.#isRemoved && (this.parent?.isAttached ?? true);
  }

  get hasChildren(): boolean {
    return Boolean(this.#rows ?? this.#named);
  }

  get children(): Place[] {
    return [...(this.#rows?.values() ?? []), ...this.namedChildren];
  }

  /** The children that are no rows. */
  get namedChildren(): Place[] {
    return [...(this.#named?.values() ?? [])];
  }

  /** The children under symbols. Reshaped fields keep their notes there, and change with this. */
  get views(): readonly Place[] {
    return this.#views;
  }

  /** This place, then each one above it. */
  get lineage(): Place[] {
    const places: Place[] = [this];
    for (const { parent } of places) if (parent) places.push(parent);
    return places;
  }

  /** This place, then all below it. */
  get family(): Place[] {
    const places: Place[] = [this];
    for (const place of places) for (const child of place.children) places.push(child);
    return places;
  }

  child(key: unknown): Place {
    const name = digitsToIndex(key);
    const siblings =
      typeof name === 'number'
        ? (this.#rows ??= new Map<unknown, Place>())
        : (this.#named ??= new Map<unknown, Place>());
    let child = siblings.get(name);
    if (!child) {
      child = new Place(readKey(this.#value, key), this, key);
      siblings.set(name, child);
      if (typeof key === 'symbol') this.#views = [...this.#views, child];
    }
    return child;
  }

  at(keys: Keys): Place {
    return keys.reduce<Place>((parent, key) => parent.child(key), this);
  }

  /** Takes the part that its parent's new value has for it. */
  hold(value: unknown): void {
    succeed(this.value, value);
    this.#value = value;
  }

  /** Leaves the parents to take in its value when they are next read. */
  handUp(): void {
    if (!this.parent) return;
    (this.parent.#edited ??= new Set()).add(this);
    this.parent.handUp();
  }

  /** Gives the move that undoes this one, and the rows that came, went or moved. */
  moveRows({ start, count, origins }: RowMove): { inverse: RowMove; moved: Place[] } {
    const rows = (this.#rows ??= new Map<unknown, Place>());
    const span = { length: Math.max(count, origins.length) };
    const before = Array.from(span, (_, offset) => rows.get(start + offset));
    const after = origins.map((origin) =>
      typeof origin === 'number' ? before[origin - start] : origin,
    );
    const moved = new Set<Place>();

    before.forEach((row, offset) => {
      if (!row || row === after[offset]) return;
      rows.delete(start + offset);
      row.#isRemoved = true;
      moved.add(row);
    });
    after.forEach((row, offset) => {
      if (!row || row === before[offset]) return;
      rows.set(start + offset, row);
      row.#isRemoved = false;
      row.#key = start + offset;
      moved.add(row);
    });
    this.#rowMoves++;

    const waysBack: Origin[] = before.slice(0, count);
    origins.forEach((origin, offset) => {
      if (typeof origin === 'number') waysBack[origin - start] = start + offset;
    });
    return { inverse: { start, count: origins.length, origins: waysBack }, moved: [...moved] };
  }

  #takeInEdits(edited: Set<Place>): void {
    const before = this.#value as Keyed;
    let after = before;
    for (const child of edited) {
      const key = child.#key as PropertyKey;
      if (Object.is(before[key], child.value)) continue;
      // One copy takes all the edits.
      if (after === before) after = setByKeys([key], child.value, before);
      else after[key] = child.value;
    }
    this.#edited = undefined;
    this.hold(after);
  }
}
