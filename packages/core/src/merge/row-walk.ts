// Goes through the rows of one value, with an eye on where each stood in another.
import { rowIdOf } from '../identity/row-key.js';
import { isDataObject } from '../model/values.js';
import { descend, type Descent } from './descent.js';
import { keyAt, kindOf, pairParts, partsOf } from './parts.js';
import { placeBelow, type Place } from './place.js';

/** A value, and the containers that it lies in. */
export interface Nested {
  readonly value: unknown;
  readonly parent?: Nested | undefined;
}

export interface Row extends Nested {
  /** The place of its list. */
  readonly list: Place;
  readonly id: unknown;
}

/**
 * Hears of a row that is not the very one in the other value. `old` is what stands for it in the
 * same list there. It returns what the rows inside are to be compared with.
 */
type OnRow = (row: Row, old: unknown) => unknown;

/** Two visits show that the rows of a shared container repeat. More would never end in a cycle. */
const MAX_VISITS = 2;

/** Visits the rows of `root` that have an id. It skips all that `root` shares with `other`. */
export function walkRows(root: unknown, other: unknown, top: Place, onRow: OnRow): void {
  const visits = new Map<unknown, number>();

  function* walk(nested: Nested, counterpart: unknown, place: Place): Descent {
    const { value } = nested;
    const kind = kindOf(value);
    const count = visits.get(value) ?? 0;
    if (!kind || value === counterpart || count === MAX_VISITS) return;
    visits.set(value, count + 1);

    const [before, after] = [partsOf(counterpart, kind), partsOf(value, kind)];
    const origins = pairParts(before, after, place.rowKeys);
    for (let index = 0; index < origins.length; index++) {
      const [part, from] = [after.values[index], origins[index]];
      let old = from === undefined ? undefined : before.values[from];
      if (part === old || !isDataObject(part)) continue;
      const id = kind === 'list' ? rowIdOf(part, place.rowKeys.property) : undefined;
      const row = { value: part, parent: nested, list: place, id };
      if (id !== undefined) old = onRow(row, old);
      yield walk(row, old, placeBelow(place, keyAt(after, index), kind === 'list'));
    }
  }
  descend(walk({ value: root }, other, top));
}

/** Something for each row of the lists that share a name. */
export class RowTable<Entry> {
  readonly #byName = new Map<unknown, Map<unknown, Entry>>();

  get({ name }: Place, id: unknown): Entry | undefined {
    return this.#byName.get(name)?.get(id);
  }

  set({ name }: Place, id: unknown, entry: Entry): void {
    const entries = this.#byName.get(name) ?? new Map<unknown, Entry>();
    this.#byName.set(name, entries.set(id, entry));
  }

  values(): Entry[] {
    return [...this.#byName.values()].flatMap((entries) => [...entries.values()]);
  }
}
