import { optic } from '@optics/core';
import { rowIdOf } from '@optics/core/keys';
import type { Focus } from '@optics/core/store';
import { fail, type Keyed } from '@optics/internal';
import { useMemo } from 'react';
import { rowFindersBy, type RowFinder } from '../row-finders.js';
import { useFocus } from './use-focus.js';

/** One row of {@link useFocusList}. */
export interface FocusRow<Row, Id> {
  /** The row's id. Where that is missing or repeats, it is text that no other row has. */
  readonly key: Id | string;
  readonly focus: Focus<Row>;
}

type List = readonly unknown[];

function haveSameIds(a: List, b: List, key: PropertyKey): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (a[index] !== b[index] && !Object.is(rowIdOf(a[index], key), rowIdOf(b[index], key)))
      return false;
  }
  return true;
}

const isUsableKey = (id: unknown): id is string | number | bigint =>
  typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint';

/** React compares keys as text, so `1` and `'1'` are one key. */
function keysFor(ids: List): unknown[] {
  const taken = new Set(ids.filter(isUsableKey).map(String));
  const uses = new Map<string, number>();
  return ids.map((id) => {
    const text = isUsableKey(id) ? String(id) : '';
    const earlier = uses.get(text) ?? 0;
    uses.set(text, earlier + 1);
    if (isUsableKey(id) && earlier === 0) return id;
    let key = `${text}#${earlier}`;
    while (taken.has(key)) key += '#';
    taken.add(key);
    return key;
  });
}

/** A form's field has `focusRow`. */
interface ListFocus extends Focus<Keyed[]> {
  readonly focusRow?: (rowOptic: unknown, findRow: RowFinder) => unknown;
}

function rowsOf(focus: ListFocus, list: List, key: PropertyKey): FocusRow<Keyed, unknown>[] {
  const ids = Array.from(list, (row) => rowIdOf(row, key));
  const keys = keysFor(ids);
  const seen = new Set<unknown>();
  const rows = optic<Keyed[]>();
  const finderOf = rowFindersBy(key);
  const through = (rowOptic: unknown): unknown => focus.focus(rowOptic as never);
  const focusOf = (id: unknown, index: number): unknown => {
    if (id == null) return through(rows.at(index));
    // A search would find only the first row with this id, and edits of the others would land there.
    if (seen.has(id)) return through(rows.at(index).narrow(key as never, id as never));
    seen.add(id);
    const byId = rows.findBy(key, id);
    return focus.focusRow ? focus.focusRow(byId, finderOf(id)) : through(byId);
  };
  return ids.map((id, index) => ({ key: keys[index], focus: focusOf(id, index) as Focus<Keyed> }));
}

/**
 * The rows of a list, each with a Focus that follows it by a property such as `'id'`. The component
 * re-renders only when rows come, go or move.
 *
 * A row's Focus keeps its identity, so with `memo` a move renders no row at all. A row with no id,
 * or with the id of an earlier row, gets a `key` of its own and a Focus by position. That is right
 * only until rows move, so do not keep it across an `await`. A list that is `null` or `undefined`
 * has no rows.
 *
 * @example
 * const harbour = lay({ boats: [{ id: 1, name: 'Tern' }] });
 * const Boat = ({ boat }: { boat: Focus<{ id: number; name: string }> }) => <p>{useFocus(boat).name}</p>;
 * const Boats = () =>
 *   useFocusList(harbour.using('boats'), 'id').map(({ key, focus }) => <Boat key={key} boat={focus} />);
 */
export function useFocusList<
  Rows extends readonly object[] | null | undefined,
  Absent,
  Key extends keyof NonNullable<Rows>[number],
>(
  focus: Focus<Rows, Absent>,
  key: Key,
): readonly FocusRow<NonNullable<Rows>[number], NonNullable<NonNullable<Rows>[number][Key]>>[];
export function useFocusList(given: unknown, key: PropertyKey): readonly unknown[] {
  const focus = given as Focus<Keyed[]>;
  if (!(given as Partial<typeof focus> | undefined)?.focus) fail('useFocusList', 'a Focus', given);
  if (!['string', 'number', 'symbol'].includes(typeof key))
    fail('useFocusList', "a property such as 'id'", key);
  const list: unknown = useFocus(focus, (a, b) => Array.isArray(b) && haveSameIds(a, b, key));
  if (list != null && !Array.isArray(list)) fail('useFocusList', 'an array', list);
  return useMemo(() => rowsOf(focus, (list ?? []) as List, key), [focus, list, key]);
}
