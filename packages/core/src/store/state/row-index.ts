import { entriesOf } from '../../data/elements.js';
import { NONE } from '../../model/markers.js';
import { isPlainArray, type Keyed } from '../../model/values.js';
import { idOf, type RowSearch } from '../paths/row-search.js';
import { keepsPositions, type SlotChange } from './slot-change.js';
import type { Slot } from './slot.js';

type Rows = readonly unknown[];

/** The position of the first row with each id, as far as it has been looked for. */
interface Table {
  readonly property: PropertyKey;
  readonly positions: Map<unknown, number>;
  /** The length of the list, if the table has all its ids. */
  completeAtLength: number | undefined;
  /** Searches that went through the list since the table was last filled. */
  scans: number;
}

const NOT_FOUND = -1;

/** Filling a table costs about as much as this many scans. Many lists are searched only once or twice. */
const MAX_SCANS = 16;

function fill(table: Table, rows: Rows): void {
  for (let position = 0; position < rows.length; position++) {
    const id = idOf(rows[position], table.property);
    if (!table.positions.has(id)) table.positions.set(id, position);
  }
  table.completeAtLength = rows.length;
  table.scans = 0;
}

function lookUp(table: Table, rows: Rows, search: RowSearch): number {
  const known = table.positions.get(search.id);
  if (known !== undefined || table.completeAtLength === rows.length) return known ?? NOT_FOUND;
  if (table.scans++ < MAX_SCANS) {
    const found = search.scan(rows);
    if (found) table.positions.set(search.id, found[0] as number);
  } else {
    fill(table, rows);
  }
  return table.positions.get(search.id) ?? NOT_FOUND;
}

/**
 * A hit is checked before it is trusted, but a miss cannot be. So a table stops being complete where the
 * application may have mutated its way to a new id: in a list that it has seen, or a row that it gives back.
 */
const mayLackAnId = ({ positions, property }: Table, change: SlotChange, row: Slot): boolean =>
  row.copy !== undefined || (row === change.slot && !positions.has(idOf(change.value, property)));

function isAt(rows: Rows, position: number, { property, id }: RowSearch): boolean {
  const row = rows[position] as Keyed | null | undefined;
  // V8 caches the load of a name that stands in the source.
  return (property === 'id' && row?.id === id) || Object.is(idOf(row, property), id);
}

/**
 * Where the rows of a store's lists are, by id. All the searches of one list together take linear time,
 * and a list keeps its tables through writes that change no id.
 */
export class RowIndex {
  readonly #tables = new WeakMap<object, readonly Table[]>();
  /** The rows of the lists that are no plain arrays. Such a list is searched only once it is released. */
  #rows: WeakMap<object, Rows> | undefined;

  /** The position of the first row with an id, or -1. */
  positionOf(rows: Rows, search: RowSearch): number {
    const position = lookUp(this.#tableOf(rows, search.property), rows, search);
    if (position === NOT_FOUND || isAt(rows, position, search)) return position;
    // The application has mutated the list, and a write must still not land on another row.
    this.#tables.delete(rows);
    return lookUp(this.#tableOf(rows, search.property), rows, search);
  }

  /** The first row with an id in a container of any kind, or `NONE`. */
  find(list: object, search: RowSearch): unknown {
    const rows = this.rowsOf(list);
    const position = this.positionOf(rows, search);
    return position === NOT_FOUND ? NONE : rows[position];
  }

  rowsOf(list: object): Rows {
    if (isPlainArray(list)) return list;
    this.#rows ??= new WeakMap();
    const rows = this.#rows.get(list) ?? entriesOf(list).map(([, row]) => row);
    this.#rows.set(list, rows);
    return rows;
  }

  /** Follows a write through the array of one of its slots. */
  follow(change: SlotChange, slot: Slot): void {
    const tables = this.#tables.get(slot.container);
    if (!tables) return;
    for (const table of tables) {
      if (!keepsPositions(change, slot, table.property)) {
        if (!slot.copy) this.#tables.delete(slot.container);
        return;
      }
      if (mayLackAnId(table, change, slot)) table.completeAtLength = undefined;
    }
    if (slot.copy) this.#tables.set(slot.copy, tables);
  }

  #tableOf(rows: Rows, property: PropertyKey): Table {
    const tables = this.#tables.get(rows) ?? [];
    for (const table of tables) if (table.property === property) return table;
    const table: Table = { property, positions: new Map(), completeAtLength: undefined, scans: 0 };
    this.#tables.set(rows, [...tables, table]);
    return table;
  }
}
