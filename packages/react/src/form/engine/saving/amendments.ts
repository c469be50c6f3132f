// What a server has made of the user's edits: it gives a new row its id and fills in its gaps, trims
// text and rounds numbers. That is part of those edits, so an undo takes it back with them.
import { pairRows, rowIdOf, rowKeyAt, sameData } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { cached, isPlainObject, own, type Keyed } from '@optics/internal';
import { keysOfBoth } from '../values/changes.js';
import { isTable, rowsIn, type Table } from '../tree/paths.js';
import type { FormNode } from '../tree/node.js';
import { findSavedRows, tidied } from './saved-rows.js';
import type { SentSnapshot } from './sent-snapshot.js';

/** One part of the values: as it was before the edits, as it was sent, and as the server has it. */
export interface Versions<Value = unknown> {
  readonly initial: unknown;
  readonly sent: Value;
  readonly saved: Value;
}

function isTidiedEdit({ initial, sent, saved }: Versions): boolean {
  if (sent === initial || typeof sent !== typeof saved) return false;
  return typeof sent === 'number' || (typeof sent === 'string' && tidied(sent) === tidied(saved));
}

const hasParts = ({ sent, saved }: Versions): boolean =>
  (isPlainObject(sent) && isPlainObject(saved)) ||
  (isTable(sent) && isTable(saved) && sent.length > 0);

/** A field that is `undefined` is taken out. */
export function withFields(object: Keyed, fields: Keyed = {}): Keyed {
  const entries = Object.entries({ ...object, ...fields });
  const stays = ([key, part]: [string, unknown]): boolean =>
    part !== undefined || !Object.hasOwn(fields, key);
  return Object.fromEntries(entries.filter(stays));
}

export class Amendments {
  readonly rowKey: RowKey | undefined;
  /** The names of the fields that the server has added to new rows, such as a revision. */
  readonly #serverFields: Set<string>;
  /** The amendments of what the user has not changed since, by the node of their object. */
  readonly #fieldsNow = new Map<FormNode, Keyed>();

  constructor(rowKey: RowKey | undefined, serverFields: Set<string>) {
    this.rowKey = rowKey;
    this.#serverFields = serverFields;
  }

  /** Gives what was sent, with its amendments. In a new row, every difference is one. */
  amend(sending: SentSnapshot, node: FormNode, versions: Versions, isInNewRow = false): unknown {
    const { initial, sent, saved } = versions;
    if (sent === initial || sent === saved || !sending.rowsAtSending.has(node)) return sent;
    if (isTable(sent) && isTable(saved)) {
      return this.#amendRows(sending, node, { initial, sent, saved }, isInNewRow);
    }
    if (!isPlainObject(sent) || !isPlainObject(saved)) return sent;
    return this.#amendFields(sending, node, { initial, sent, saved }, isInNewRow);
  }

  /** The form's values, with the amendments so far. */
  applyTo(root: FormNode): unknown {
    const below = new Map<FormNode, Set<FormNode>>();
    for (const child of [...this.#fieldsNow.keys()].flatMap((node) => node.lineage)) {
      if (child.parent) cached(below, child.parent, () => new Set()).add(child);
    }
    const build = (node: FormNode): unknown => {
      const value = node.value as Keyed;
      const copy = (
        Array.isArray(value) ? [...value] : withFields(value, this.#fieldsNow.get(node))
      ) as Keyed;
      for (const child of below.get(node) ?? []) copy[child.key as string] = build(child);
      return copy;
    };
    return this.#fieldsNow.size > 0 ? build(root) : root.value;
  }

  #amendFields(
    sending: SentSnapshot,
    node: FormNode,
    { initial, sent, saved }: Versions<Keyed>,
    isInNewRow: boolean,
  ): Keyed {
    const isThere = node.lineage.every((it) => !it.isRemoved && it.isContainer);
    const now = isThere ? node.value : undefined;
    const [fields, fieldsNow] = [new Map<string, unknown>(), new Map<string, unknown>()];
    for (const key of keysOfBoth(sent, saved)) {
      const part = { initial: own(initial, key), sent: own(sent, key), saved: own(saved, key) };
      if (hasParts(part)) {
        fields.set(key, this.amend(sending, node.child(key), part, isInNewRow));
        continue;
      }
      const isAmendable = isInNewRow || this.#serverFields.has(key) || isTidiedEdit(part);
      if (!isAmendable || sameData(part.sent, part.saved)) continue;
      if (isInNewRow && part.sent === undefined) this.#serverFields.add(key);
      fields.set(key, part.saved);
      if (isPlainObject(now) && sameData(own(now, key), part.sent)) fieldsNow.set(key, part.saved);
    }
    if (fieldsNow.size > 0) this.#fieldsNow.set(node, Object.fromEntries(fieldsNow));
    return withFields(sent, Object.fromEntries(fields));
  }

  #amendRows(
    sending: SentSnapshot,
    list: FormNode,
    { initial, sent, saved }: Versions<Table>,
    isInNewRow: boolean,
  ): unknown[] {
    const key = rowKeyAt(this.rowKey, list.path);
    const oldRows = rowsIn(initial);
    const origins = pairRows(oldRows, sent, { key });
    const mayGainId = (index: number): boolean =>
      origins[index] === undefined || rowIdOf(sent[index], key) === undefined;
    const successors = findSavedRows(sent, saved, pairRows(saved, sent, { key }), mayGainId, key);
    const idsNow = new Set(rowsIn(list.value).map((row) => rowIdOf(row, key)));

    return sent.map((row, index) => {
      const node = sending.rowsAtSending.get(list)?.[index];
      const [oldRow, savedRow] = [oldRows[origins[index] ?? -1], saved[successors[index] ?? -1]];
      if (!node || !row || !savedRow) return row;
      // What the server has stamped on an edited row must not bring it back once it is removed.
      if (node.isRemoved && row !== oldRow) return savedRow;
      const id = rowIdOf(savedRow, key);
      const gainsId = id !== undefined && !sameData(id, row[key]);
      // A refetch may have brought the saved row already, as a row of its own.
      if (gainsId && idsNow.has(id) && !sameData(id, rowIdOf(node.value, key))) return row;
      const versions = { initial: oldRow, sent: row, saved: savedRow };
      return this.amend(sending, node, versions, isInNewRow || gainsId || !oldRow);
    });
  }
}
