// What a server has made of the user's edits: it gives a new row its id and fills in its gaps, and it
// trims text. That is part of those edits, so it is no conflict, and an undo takes it back with them.
import { pairRows, rowIdOf, rowKeyAt, sameData } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { cached, isPlainObject, own, type Keyed } from '@optics/internal';
import { isPlainContainer } from './paths.js';
import type { Place } from './place.js';
import { findSavedRows, tidied } from './saved-rows.js';
import type { Sending } from './sending.js';

/** One part of the values: as it was before the edits, as it was sent, and as the server has it. */
interface Versions<Value = unknown> {
  readonly initial: unknown;
  readonly sent: Value;
  readonly saved: Value;
}

export interface Amended {
  /** The values that were sent, with the amendments. */
  readonly sent: unknown;
  /** The form's values, with those that are about something the user has not changed since. */
  readonly present: unknown;
}

const isTable = (value: unknown): value is Keyed[] =>
  Array.isArray(value) && value.every(isPlainObject);

const isTidiedText = ({ initial, sent, saved }: Versions): boolean =>
  sent !== initial &&
  typeof sent === 'string' &&
  typeof saved === 'string' &&
  tidied(sent) === tidied(saved);

/** The value of `root`, with some fields set in the objects at some places. */
function withFields(root: Place, fields: ReadonlyMap<Place, Keyed>): unknown {
  const below = new Map<Place, Set<Place>>();
  for (const place of fields.keys()) {
    for (const child of place.lineage) {
      if (child.parent) cached(below, child.parent, () => new Set()).add(child);
    }
  }
  function build(place: Place): unknown {
    const value = place.fullValue as Keyed;
    const copy = (Array.isArray(value) ? [...value] : { ...value, ...fields.get(place) }) as Keyed;
    for (const child of below.get(place) ?? []) copy[child.ownKey as string] = build(child);
    return copy;
  }
  return fields.size > 0 ? build(root) : root.fullValue;
}

/** Unless `data` is the answer to the sending, it counts only for rows that get their id from it. */
export function amendedBy(
  root: Place,
  { sent: sentRoot, formerDefaults, rowsThen }: Sending,
  data: unknown,
  { isAnswer, rowKey }: { readonly isAnswer: boolean; readonly rowKey: RowKey | undefined },
): Amended {
  const fieldsNow = new Map<Place, Keyed>();

  function amend(place: Place, versions: Versions, isNew: boolean): unknown {
    const { initial, sent, saved } = versions;
    if (sent === initial || sent === saved || !rowsThen.has(place)) return sent;
    if (isTable(sent) && isTable(saved)) return amendRows(place, { initial, sent, saved }, isNew);
    if (!isPlainObject(sent) || !isPlainObject(saved)) return sent;
    return amendFields(place, { initial, sent, saved }, isNew);
  }

  function amendFields(
    place: Place,
    { initial, sent, saved }: Versions<Keyed>,
    isNew: boolean,
  ): Keyed {
    const isThere = place.lineage.every((it) => !it.isRemoved && isPlainContainer(it.outline));
    const now = isThere ? place.fullValue : undefined;
    const fields = Object.keys(saved).flatMap((key): [string, unknown][] => {
      const part = { initial: own(initial, key), sent: own(sent, key), saved: saved[key] };
      if (isPlainContainer(part.sent)) return [[key, amend(place.child(key), part, isNew)]];
      if (!(isNew || (isAnswer && isTidiedText(part))) || sameData(part.sent, part.saved))
        return [];
      if (isPlainObject(now) && sameData(own(now, key), part.sent)) {
        fieldsNow.set(place, { ...fieldsNow.get(place), [key]: part.saved });
      }
      return [[key, part.saved]];
    });
    return { ...sent, ...Object.fromEntries(fields) };
  }

  function amendRows(
    list: Place,
    { initial, sent, saved }: Versions<Keyed[]>,
    isInNew: boolean,
  ): unknown[] {
    const key = rowKeyAt(rowKey, list.trail);
    const oldRows = isTable(initial) ? initial : [];
    const origins = pairRows(oldRows, sent, { key });
    const isUnsaved = (index: number): boolean =>
      origins[index] === undefined || rowIdOf(sent[index], key) === undefined;
    const successors = findSavedRows(sent, saved, isUnsaved, key);
    const rowsNow = list.fullValue;
    const idsNow = new Set(isTable(rowsNow) ? rowsNow.map((row) => row[key]) : []);

    return sent.map((row, index) => {
      const place = rowsThen.get(list)?.[index];
      const savedRow = saved[successors[index] ?? -1];
      if (!place || !savedRow) return row;
      const oldRow = oldRows[origins[index] ?? -1];
      // What the server has stamped on an edited row must not bring it back once it is removed.
      if (place.isRemoved && row !== oldRow) return savedRow;
      const id = rowIdOf(savedRow, key);
      const gainsId = id !== undefined && !sameData(id, row[key]);
      const hasIdNow = sameData(id, rowIdOf(place.fullValue, key));
      // A refetch may have brought the saved row already, as a row of its own.
      if (gainsId && !hasIdNow && idsNow.has(id)) return row;
      const isNew = isInNew || (isAnswer ? gainsId || !oldRow : gainsId && !hasIdNow);
      return amend(place, { initial: oldRow, sent: row, saved: savedRow }, isNew);
    });
  }

  const sent = amend(root, { initial: formerDefaults, sent: sentRoot, saved: data }, false);
  return { sent, present: withFields(root, fieldsNow) };
}
