// Joins two values that were both made from `base`: this page's, and the one from the storage.
import { isJsonEqual } from '../../json/equality.js';
import { isJsonArray, isJsonObject, memberOf } from '../../json/values.js';
import { isObject, type Keyed } from '../../model/values.js';
import { isPlainMap, isPlainSet, rowsById } from '../sharing.js';

type OnConflict = () => void;
type Members = ReadonlySet<unknown>;
type Rows = ReadonlyMap<unknown, unknown>;

function mergeFields(base: Keyed, mine: Keyed, theirs: Keyed, onConflict: OnConflict): Keyed {
  const keys = new Set([...Object.keys(theirs), ...Object.keys(mine)]);
  const fields = [...keys].map((key): [string, unknown] => [
    key,
    merge(memberOf(base, key), memberOf(mine, key), memberOf(theirs, key), onConflict),
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

function isReordered(base: Rows, rows: Rows): boolean {
  const order = [...base.keys()].filter((id) => rows.has(id));
  return [...rows.keys()].filter((id) => base.has(id)).some((id, index) => id !== order[index]);
}

/** The ids of `leader` in its order. Each that only `follower` has comes before the same row as there. */
function interleaved(leader: Rows, follower: Rows): unknown[] {
  const comingBefore = new Map<unknown, unknown[]>();
  let waiting: unknown[] = [];
  for (const id of follower.keys()) {
    if (leader.has(id)) {
      comingBefore.set(id, waiting);
      waiting = [];
    } else {
      waiting.push(id);
    }
  }
  return [...leader.keys()].flatMap((id) => [...(comingBefore.get(id) ?? []), id]).concat(waiting);
}

/** Merges what stands under each of the ids, in their order, and leaves out what a side has removed. */
function mergeRows(
  ids: unknown[],
  [base, mine, theirs]: [Rows, Rows, Rows],
  onConflict: OnConflict,
): Rows {
  const entries = ids.map((id): [unknown, unknown] => [
    id,
    merge(base.get(id), mine.get(id), theirs.get(id), onConflict),
  ]);
  return new Map(entries.filter(([, row]) => row !== undefined));
}

/** Joins lists whose rows have ids, or of which `mine` only grew. Any others give `undefined`. */
function mergeLists(
  base: unknown[],
  mine: unknown[],
  theirs: unknown[],
  onConflict: OnConflict,
): unknown[] | undefined {
  const [baseRows, myRows, theirRows] = [base, mine, theirs].map(rowsById);
  if (!baseRows || !myRows || !theirRows) {
    const onlyGrew = mine.length > base.length && base.every((row, index) => row === mine[index]);
    return onlyGrew ? [...theirs, ...mine.slice(base.length)] : undefined;
  }
  const ids = isReordered(baseRows, myRows)
    ? interleaved(myRows, theirRows)
    : interleaved(theirRows, myRows);
  return [...mergeRows(ids, [baseRows, myRows, theirRows], onConflict).values()];
}

/** An object that was read back from text is never the same key again. */
const hasScalarKeys = (collection: Rows | Members): boolean =>
  ![...collection.keys()].some(isObject);

function mergeSets(base: Members, mine: Members, theirs: Members): Members {
  const stays = (member: unknown): boolean =>
    !base.has(member) || (mine.has(member) && theirs.has(member));
  return new Set([...theirs, ...mine].filter(stays));
}

/** Takes the changes of both sides. Where they changed one thing in two ways, it takes `mine`. */
export function merge(
  base: unknown,
  mine: unknown,
  theirs: unknown,
  onConflict: OnConflict,
): unknown {
  if (Object.is(mine, base) || Object.is(mine, theirs)) return theirs;
  if (Object.is(theirs, base)) return mine;
  if (isJsonObject(mine) && isJsonObject(theirs)) {
    return mergeFields(isJsonObject(base) ? base : {}, mine, theirs, onConflict);
  }
  if (isJsonEqual(mine, base) || isJsonEqual(mine, theirs)) return theirs;
  if (isJsonEqual(theirs, base)) return mine;
  if (isPlainMap(mine) && isPlainMap(theirs) && hasScalarKeys(mine) && hasScalarKeys(theirs)) {
    const baseRows: Rows = isPlainMap(base) ? base : new Map();
    return mergeRows(interleaved(theirs, mine), [baseRows, mine, theirs], onConflict);
  }
  if (isPlainSet(mine) && isPlainSet(theirs) && hasScalarKeys(mine) && hasScalarKeys(theirs)) {
    return mergeSets(isPlainSet(base) ? base : new Set(), mine, theirs);
  }
  if (isJsonArray(mine) && isJsonArray(theirs)) {
    const list = mergeLists(isJsonArray(base) ? base : [], mine, theirs, onConflict);
    if (list) return list;
  }
  onConflict();
  return mine;
}
