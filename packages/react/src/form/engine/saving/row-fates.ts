// What has become of each row that was sent, in the server's data and in the form.
import { pairRows, rowIdOf, rowKeyAt, sameData } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import type { FormNode } from '../tree/node.js';
import { rowsIn, type Keys, type Table } from '../tree/paths.js';
import { findMovedRows, holdsRow } from './moved-rows.js';
import { RowIndex } from './row-index.js';
import { isBlankRow, matchByValues } from './saved-rows.js';
import type { SentSnapshot } from './sent-snapshot.js';

/**
 * What is known of a sending. The data is the `answer` to it; or it was `stored` and the data is a
 * refetch; or it is `unknown` whether the server has it at all.
 */
export type Evidence = 'answer' | 'stored' | 'unknown';

/** One part of the values: as it was before the edits, as it was sent, and as the server has it. */
export interface Versions<Value = unknown> {
  readonly initial: unknown;
  readonly sent: Value;
  readonly saved: Value;
}

export interface RowFate extends Versions {
  readonly node: FormNode;
  /** Its node now, unless the user has removed it. */
  readonly now: FormNode | undefined;
  readonly isNew: boolean;
  /** The data has it in another list. */
  readonly isElsewhere: boolean;
}

/** What all the sendings share, while one piece of data comes in. */
export interface Arrival {
  readonly root: FormNode;
  readonly rowKey: RowKey | undefined;
  readonly data: RowIndex;
  readonly defaults: RowIndex;
  /** The server's rows that have been found by a guess, by the nodes of the form's own. */
  readonly guessed: Map<FormNode, unknown>;
  /** The same rows. None can stand for a second one. */
  readonly taken: Set<unknown>;
}

type Fate = { -readonly [Name in keyof RowFate]: RowFate[Name] };

export class RowFates {
  /** Whether a new row is missing from the data. */
  hasMissingRows = false;
  readonly #arrival: Arrival;
  readonly #sending: SentSnapshot;
  readonly #evidence: Evidence;
  readonly #before: RowIndex;
  readonly #sent: RowIndex;
  #moved: Map<FormNode, FormNode> | undefined;

  constructor(arrival: Arrival, sending: SentSnapshot, evidence: Evidence) {
    this.#arrival = arrival;
    this.#sending = sending;
    this.#evidence = evidence;
    this.#before = new RowIndex(sending.defaults, arrival.rowKey);
    this.#sent = new RowIndex(sending.sent, arrival.rowKey);
  }

  /** One for each row of a list that was sent. */
  of(list: FormNode, listNow: FormNode | undefined, versions: Versions<Table>): RowFate[] {
    const { path } = list;
    const key = rowKeyAt(this.#arrival.rowKey, path);
    const { sent, saved } = versions;
    const oldRows = rowsIn(versions.initial);
    const origins = pairRows(oldRows, sent, { key });
    const successorsOfOld = pairRows(saved, oldRows, { key });
    // In a refetch, someone else's row may stand where a new one does, so position is no guide.
    const isAnswer = this.#evidence === 'answer';
    const successors = pairRows(saved, sent, { key, followsEdits: isAnswer }).map(
      (found, index) => found ?? (isAnswer ? undefined : successorsOfOld[origins[index] ?? -1]),
    );

    const fates = (this.#sending.rowsAtSending.get(list) ?? []).map((node, index): Fate => {
      const row = sent[index];
      const elsewhere = (rows: RowIndex): unknown => this.#movedTo(rows, path, rowIdOf(row, key));
      const initial = oldRows[origins[index] ?? -1] ?? elsewhere(this.#before);
      const here = saved[successors[index] ?? -1];
      const moved = here ? undefined : elsewhere(this.#arrival.data);
      return {
        node,
        now: this.#nodeNow(node, row, key),
        isNew: initial === undefined,
        isElsewhere: moved !== undefined,
        initial,
        sent: row,
        saved: here ?? moved,
      };
    });

    const known = new Set([...successors, ...successorsOfOld]);
    const idsNow = new Set(rowsIn(listNow?.value).map((row) => rowIdOf(row, key)));
    const arrivals = saved.filter((row, index) => {
      const id = rowIdOf(row, key);
      // A refetch may have brought the saved row already, as a row of its own.
      const isInForm = id !== undefined && idsNow.has(id);
      return row && !known.has(index) && !isInForm && !this.#hasMoved(path, id);
    });
    this.#guess(fates, arrivals, key);
    this.hasMissingRows ||= fates.some(({ isNew, sent, saved }) => isNew && sent && !saved);
    return fates;
  }

  /** A row that was sent, as another list of another value has it. */
  #movedTo(rows: RowIndex, listKeys: Keys, id: unknown): unknown {
    return this.#sent.find(listKeys, id) && rows.read(rows.find(listKeys, id));
  }

  /** Whether a row of the data is one that the form knows from another list. */
  #hasMoved(listKeys: Keys, id: unknown): boolean {
    const { data, defaults } = this.#arrival;
    const isIn = (rows: RowIndex): boolean => rows.find(listKeys, id) !== undefined;
    return [this.#sent, defaults].some(isIn) && isIn(data);
  }

  #nodeNow(node: FormNode, row: unknown, key: string): FormNode | undefined {
    if (holdsRow(node, row, key)) return node;
    this.#moved ??= findMovedRows(this.#sending, this.#arrival.root);
    return this.#moved.get(node) ?? (node.isAttached ? node : undefined);
  }

  /** Finds the rows that had no id, or a temporary one, among those that the server has added. */
  #guess(fates: readonly Fate[], allArrivals: readonly unknown[], key: string): void {
    const { guessed, taken } = this.#arrival;
    const nodeOf = ({ node, now }: Fate): FormNode => now ?? node;
    const waiting = fates.filter((fate) => {
      const hasId = rowIdOf(fate.sent, key) !== undefined;
      if (!fate.sent || fate.saved) return false;
      // Another sending had this row too. Only an id can make the two one row in a merge.
      const found = guessed.get(nodeOf(fate));
      if (rowIdOf(found, key) !== undefined) fate.saved = found;
      if (hasId && !fate.isNew) return false;
      const isAnotherRow =
        hasId && !sameData(rowIdOf(nodeOf(fate).value, key), rowIdOf(fate.sent, key));
      return !found && !isAnotherRow && !(hasId && this.#sending.isRenamed);
    });
    if (waiting.length === 0) return;

    const arrivals = allArrivals.filter((row) => !taken.has(row));
    const sentRows = waiting.map(({ sent }) => sent);
    const matches = matchByValues(sentRows, arrivals, key);
    waiting.forEach((fate, index) => (fate.saved = arrivals[matches[index] ?? -1]));
    const matched = new Set(matches);
    this.#pairInOrder(
      waiting.filter(({ saved }) => !saved),
      arrivals.filter((_, index) => !matched.has(index)),
      key,
    );
    for (const fate of waiting.filter(({ saved }) => saved)) {
      guessed.set(nodeOf(fate), fate.saved);
      taken.add(fate.saved);
    }
  }

  /** The server has rewritten these rows. Unless it is known to have stored them, that may be false. */
  #pairInOrder(left: readonly Fate[], arrivals: readonly unknown[], key: string): void {
    if (this.#evidence === 'unknown' || left.length !== arrivals.length) return;
    left.forEach((fate, index) => {
      const hasId = rowIdOf(arrivals[index], key) !== undefined;
      if (hasId && !isBlankRow(fate.sent, key)) fate.saved = arrivals[index];
    });
  }
}
