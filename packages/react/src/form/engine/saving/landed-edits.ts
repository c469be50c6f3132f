// A refetch may hold what a submit has sent, with nothing to say so. Where it plainly does, that edit
// is moved into the base of the merge. Otherwise the two versions of a new row would both be kept.
import { pairRows, rowIdOf, rowKeyAt, sameData } from '@optics/core/keys';
import { isPlainObject, own } from '@optics/internal';
import type { Amendments, Versions } from './amendments.js';
import { differingKeys } from '../values/changes.js';
import { isPlainContainer, isTable, rowsIn, type Table } from '../tree/paths.js';
import type { FormNode } from '../tree/node.js';
import { findSavedRows, tidied } from './saved-rows.js';
import type { SentSnapshot } from './sent-snapshot.js';

/** Servers sort tags, and tidy their case. */
function hasSameChoices(sent: unknown[], saved: unknown[]): boolean {
  const sorted = (choices: unknown[]): string[] => choices.map(tidied).sort();
  const areChoices = [...sent, ...saved].every(
    (it) => typeof it === 'string' || typeof it === 'number',
  );
  return areChoices && sameData(sorted(sent), sorted(saved));
}

/** Gives `defaults`, with the edits of some sendings that `data` has. The latest sending is last. */
export function withLandedEdits(
  root: FormNode,
  sendings: readonly SentSnapshot[],
  { defaults, data }: { readonly defaults: unknown; readonly data: unknown },
  amendments: Amendments,
): unknown {
  const hasLanded = (row: FormNode): boolean => sendings.some((it) => it.landedRows.has(row));

  function land(
    sending: SentSnapshot,
    node: FormNode,
    versions: Versions,
    former: unknown,
  ): unknown {
    const { initial, sent, saved } = versions;
    if (initial === saved || !sending.rowsAtSending.has(node)) return initial;
    if (isTable(sent) && isTable(saved))
      return landRows(sending, node, { initial, sent, saved }, former);
    if (Array.isArray(sent) && Array.isArray(saved)) {
      const isNews = sameData(initial, former) && !sameData(sent, former);
      return isNews && hasSameChoices(sent, saved) ? sent : initial;
    }
    if (!isPlainObject(initial) || !isPlainObject(sent)) return initial;
    const fields = Object.keys(sent)
      .filter((key) => isPlainContainer(sent[key]))
      .map((key) => {
        const part = { initial: own(initial, key), sent: sent[key], saved: own(saved, key) };
        return [key, land(sending, node.child(key), part, own(former, key))] as const;
      })
      .filter(([key, part]) => part !== own(initial, key));
    return fields.length > 0 ? { ...initial, ...Object.fromEntries(fields) } : initial;
  }

  function landRows(
    sending: SentSnapshot,
    list: FormNode,
    { initial, sent, saved }: Versions<Table>,
    former: unknown,
  ): unknown {
    const key = rowKeyAt(amendments.rowKey, list.path);
    const [oldRows, formerRows] = [rowsIn(initial), rowsIn(former)];
    const formerOrigins = pairRows(formerRows, sent, { key });
    // Someone else's row may have come where a new one stands, so its position is no guide.
    const sureOrigins = pairRows(oldRows, sent, { key, followsEdits: false });
    const origins = pairRows(oldRows, sent, { key }).map((origin, index) =>
      formerOrigins[index] === undefined ? sureOrigins[index] : origin,
    );
    const successorsOfOld = pairRows(saved, oldRows, { key });
    const known = new Set(successorsOfOld);
    const arrivals = saved.filter((_, index) => !known.has(index));

    const nodes = sending.rowsAtSending.get(list) ?? [];
    const isWaiting = (index: number): boolean =>
      successorsOfOld[origins[index] ?? -1] === undefined &&
      (origins[index] === undefined || rowIdOf(sent[index], key) === undefined);
    const sure = pairRows(arrivals, sent, { key, followsEdits: false });
    const successors = findSavedRows(sent, arrivals, sure, isWaiting, key);
    const rows: unknown[] = [...oldRows];

    sent.forEach((row, index) => {
      const [node, origin, arrival] = [
        nodes[index],
        origins[index],
        arrivals[successors[index] ?? -1],
      ];
      if (!node || !row || hasLanded(node)) return;
      if (arrival && isWaiting(index)) {
        const idNow = rowIdOf(node.value, key);
        if (![row, arrival].some((it) => sameData(rowIdOf(it, key), idNow))) return;
        for (const { landedRows } of sendings) landedRows.add(node);
        const versions = { initial: undefined, sent: row, saved: arrival };
        rows[origin ?? rows.length] = node.isRemoved
          ? arrival
          : amendments.amend(sending, node, versions, true);
        return;
      }
      const [oldRow, savedRow] = [
        oldRows[origin ?? -1],
        saved[successorsOfOld[origin ?? -1] ?? -1],
      ];
      if (origin === undefined || !oldRow || !savedRow) return;
      const edits = node.isRemoved ? differingKeys(row, oldRow) : [];
      // What the server has stamped on an edited row must not bring it back once it is removed.
      const isSavedAndRemoved =
        edits.length > 0 && edits.every((name) => sameData(row[name], savedRow[name]));
      const versions = { initial: oldRow, sent: row, saved: savedRow };
      rows[origin] = isSavedAndRemoved
        ? savedRow
        : land(sending, node, versions, formerRows[formerOrigins[index] ?? -1]);
    });
    return rows.every((row, index) => row === oldRows[index]) ? initial : rows;
  }

  return sendings.reduceRight(
    (initial, sending) =>
      land(sending, root, { initial, sent: sending.sent, saved: data }, sending.defaults),
    defaults,
  );
}
