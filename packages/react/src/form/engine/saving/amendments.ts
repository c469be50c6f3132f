// What a server has made of the user's edits: it gives a new row its id and fills in its gaps, trims
// text and rounds numbers. That is part of those edits, so an undo takes it back with them.
import { rowIdOf, sameData } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { cached, isPlainObject, own, type Keyed } from '@optics/internal';
import { rowKeyOf } from '../tree/defaults.js';
import type { FormNode } from '../tree/node.js';
import { isTable, type Table } from '../tree/paths.js';
import { differingKeys, keysOfBoth } from '../values/changes.js';
import { commonPart } from './common-part.js';
import { RowFates, type Arrival, type Evidence, type RowFate, type Versions } from './row-fates.js';
import { RowIndex } from './row-index.js';
import type { SentSnapshot } from './sent-snapshot.js';
import { areNumbers, isRounded, isTidiedChoices, isTidiedText } from './tidying.js';
import { withFields } from './with-fields.js';

interface Part<Value = unknown> extends Versions<Value> {
  /** Its node when it was sent, and now. */
  readonly node: FormNode;
  readonly now: FormNode | undefined;
  readonly isInNewRow: boolean;
}

export interface Amended {
  /** What was sent, with its amendments. */
  readonly sent: unknown;
  /** The new rows in that which the data has, each with as much of it as is known to have landed. */
  readonly landedRows: ReadonlyMap<unknown, unknown>;
  /** Those of them that the user has removed since. Only the history has them still. */
  readonly removedRows: ReadonlySet<unknown>;
  readonly hasMissingRows: boolean;
}

/** The work on one sending. */
interface Pass {
  readonly sending: SentSnapshot;
  readonly evidence: Evidence;
  readonly fates: RowFates;
  readonly landedRows: Map<unknown, unknown>;
  readonly removedRows: Set<unknown>;
}

/** Where the server's value is taken over: in what was `sent` alone, in the `form` too, or nowhere. */
type Reach = 'sent' | 'form' | undefined;

const hasParts = ({ sent, saved }: Versions): boolean =>
  (isPlainObject(sent) && isPlainObject(saved)) ||
  (isTable(sent) && isTable(saved) && sent.length > 0);

/** The amendments in one piece of a server's data. */
export class Amendments {
  readonly #data: unknown;
  readonly #arrival: Arrival;
  /** The names of the fields that the server has added to new rows, such as a revision. */
  readonly #serverFields: Set<string>;
  /** The amendments of what the user has not changed since, by the node of their object. */
  readonly #fieldsNow = new Map<FormNode, Map<string, unknown>>();
  /** The lists of choices that one sending accounts for. A later one has not landed there. */
  readonly #landedChoices = new Set<unknown>();

  constructor(root: FormNode, data: unknown, serverFields: Set<string>) {
    const rowKey: RowKey | undefined = root.tree.rowKey();
    this.#data = data;
    this.#serverFields = serverFields;
    this.#arrival = {
      root,
      rowKey,
      data: new RowIndex(data, rowKey),
      defaults: new RowIndex(root.tree.defaults, rowKey),
      guessed: new Map(),
      taken: new Set(),
    };
  }

  /** Call it for the oldest sending first. */
  amend(sending: SentSnapshot, evidence: Evidence): Amended {
    const { root } = this.#arrival;
    const fates = new RowFates(this.#arrival, sending, evidence);
    const pass = { sending, evidence, fates, landedRows: new Map(), removedRows: new Set() };
    const versions = { initial: sending.defaults, sent: sending.sent, saved: this.#data };
    const sent = this.#amendPart(pass, { ...versions, node: root, now: root, isInNewRow: false });
    const { landedRows, removedRows } = pass;
    return { sent, landedRows, removedRows, hasMissingRows: fates.hasMissingRows };
  }

  /** The form's values, with the amendments so far. */
  applyToForm(): unknown {
    const { root } = this.#arrival;
    const below = new Map<FormNode, Set<FormNode>>();
    for (const child of [...this.#fieldsNow.keys()].flatMap((node) => node.lineage)) {
      if (child.parent) cached(below, child.parent, () => new Set()).add(child);
    }
    const build = (node: FormNode): unknown => {
      const value = node.value as Keyed;
      const fields = Object.fromEntries(this.#fieldsNow.get(node) ?? []);
      const copy = (Array.isArray(value) ? [...value] : withFields(value, fields)) as Keyed;
      for (const child of below.get(node) ?? []) copy[child.key as string] = build(child);
      return copy;
    };
    return this.#fieldsNow.size > 0 ? build(root) : root.value;
  }

  #amendPart(pass: Pass, part: Part): unknown {
    const { initial, sent, saved, node } = part;
    if (sent === initial || sent === saved || !pass.sending.rowsAtSending.has(node)) return sent;
    if (isTable(sent) && isTable(saved)) return this.#amendRows(pass, { ...part, sent, saved });
    if (!isPlainObject(sent) || !isPlainObject(saved)) return sent;
    return this.#amendFields(pass, { ...part, sent, saved });
  }

  #amendFields(pass: Pass, object: Part<Keyed>): Keyed {
    const { initial, sent, saved, node, now, isInNewRow } = object;
    const isThere = now?.lineage.every((it) => !it.isRemoved && it.isContainer) && !now.isList;
    const fields = new Map<string, unknown>();
    for (const key of keysOfBoth(sent, saved)) {
      const field = { initial: own(initial, key), sent: own(sent, key), saved: own(saved, key) };
      if (hasParts(field)) {
        const nodes = { node: node.child(key), now: now?.child(key) };
        const amended = this.#amendPart(pass, { ...field, ...nodes, isInNewRow });
        if (amended !== field.sent) fields.set(key, amended);
        continue;
      }
      const isUnchanged = Boolean(isThere && sameData(now?.read(key), field.sent));
      const reach =
        pass.evidence === 'answer'
          ? this.#reachInAnswer(object, key, field)
          : this.#reachInRefetch(object, key, field, isUnchanged, pass.evidence === 'stored');
      if (!reach || sameData(field.sent, field.saved)) continue;
      fields.set(key, field.saved);
      if (now && isUnchanged && reach === 'form')
        cached(this.#fieldsNow, now, () => new Map()).set(key, field.saved);
    }
    return fields.size > 0 ? withFields(sent, Object.fromEntries(fields)) : sent;
  }

  /** In a new row, every difference is an amendment. */
  #reachInAnswer({ isInNewRow }: Part, key: string, field: Versions): Reach {
    const wasBlank = field.sent == null || field.sent === 0;
    if (isInNewRow && wasBlank && !sameData(field.sent, field.saved)) this.#serverFields.add(key);
    const isTidied = field.sent !== field.initial && (areNumbers(field) || isTidiedText(field));
    return isInNewRow || isTidied || this.#serverFields.has(key) ? 'form' : undefined;
  }

  /** A refetch may hold a colleague's edits too, so only what plainly is none counts. */
  #reachInRefetch(
    object: Part,
    key: string,
    field: Versions,
    isUnchanged: boolean,
    isStored: boolean,
  ): Reach {
    const { node, isInNewRow } = object;
    if (isInNewRow) {
      const isId = node.isRow && node.parent && key === rowKeyOf(node.parent);
      const isGap = field.sent == null && isUnchanged;
      const isTidied =
        isTidiedText(field) || isTidiedChoices(field) || (isStored && isRounded(field));
      return isId || isGap || isTidied ? 'form' : undefined;
    }
    if (sameData(field.sent, field.initial) || sameData(field.saved, field.initial))
      return undefined;
    // In doubt, the text stays an edit: it may differ from the server's by a capital that was never saved.
    if (isTidiedText(field)) return isStored ? 'form' : 'sent';
    if (isStored && isRounded(field)) return 'form';
    if (!isTidiedChoices(field) || this.#landedChoices.has(field.saved)) return undefined;
    this.#landedChoices.add(field.saved);
    return 'form';
  }

  /** The fields that the server has changed in more than one row, as it does a position or a time. */
  #stampsIn(fates: readonly RowFate[]): Set<string> {
    const [stamps, seen] = [new Set(this.#serverFields), new Set<string>()];
    for (const { sent, saved } of fates.some(({ now }) => !now) ? fates : []) {
      if (!isPlainObject(sent) || !isPlainObject(saved)) continue;
      for (const name of differingKeys(sent, saved)) (seen.has(name) ? stamps : seen).add(name);
    }
    return stamps;
  }

  #amendRows(pass: Pass, list: Part<Table>): unknown {
    const key = rowKeyOf(list.node);
    const { rowKey } = this.#arrival;
    const fates = pass.fates.of(list.node, list.now, list);
    const stamps = pass.evidence === 'answer' ? this.#stampsIn(fates) : new Set<string>();
    const rows = fates.map((fate): unknown => {
      const { initial, sent, saved, now, isNew } = fate;
      if (!isPlainObject(sent) || !isPlainObject(saved)) return sent;
      const gainsId = !sameData(rowIdOf(saved, key), rowIdOf(sent, key));
      const isInNewRow = list.isInNewRow || isNew || gainsId;
      // What the server has stamped on a row must not bring it back once it is removed.
      const isStamped =
        !now &&
        pass.evidence !== 'unknown' &&
        (!sameData(sent, initial) || differingKeys(sent, saved).every((name) => stamps.has(name)));
      const amended = isStamped ? saved : this.#amendPart(pass, { ...fate, isInNewRow });
      // Someone else may have added a row with this id or this text. Where the two differ is a conflict.
      const isInDoubt = pass.evidence === 'unknown';
      if (!isNew || (isInDoubt && now && fate.isElsewhere)) return amended;
      // A copy, since one blank row may stand in several places.
      const landed = { ...(amended as Keyed) };
      const keys = [...list.node.path, fate.node.key];
      pass.landedRows.set(landed, isInDoubt ? commonPart(landed, saved, keys, rowKey) : landed);
      if (!now) pass.removedRows.add(landed);
      return landed;
    });
    return rows.every((row, index) => row === list.sent[index]) ? list.sent : rows;
  }
}
