import { setByKeys } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { cached, digitsToIndex, isObject } from '@optics/internal';
import type { FieldError } from '../../types/errors.js';
import type { Meta, TextHolder, TypeHints } from './meta.js';
import { asList, holdsPlainly, isIndex, isPlainContainer, readKey, type Keys } from './paths.js';
import { RowList } from './row-list.js';
import { passTokenOn } from './row-tokens.js';
import type { Rule } from './rule.js';

/** What all the nodes of one form share. */
export interface Tree {
  defaults: unknown;
  readonly rowKey: () => RowKey | undefined;
  /** Whether a node has had an error since the last reset. */
  hasHadError: boolean;
  /** Counts the times that bad text or a validator has gone, which may make the form valid with no edit. */
  liftedChecks: number;
  /** How many nodes may have become unused since the tree was last pruned. */
  maybeUnused: number;
}

export type IndexName = 'error' | 'unclaimedError' | 'touched' | 'parseError' | 'validating';

const NO_META: Meta = {};
const NO_ERRORS: readonly FieldError[] = [];

/**
 * One place in a form. The nodes mirror the values, and are made as they are asked for. The node of a
 * row moves with the row, and so takes along its default, its errors and its inputs.
 */
export class FormNode {
  readonly tree: Tree;
  readonly parent: FormNode | undefined;

  // Its place in the tree. `values/` changes these.
  /** The rows of a list, once one has been asked for. */
  rows: RowList<FormNode> | undefined;
  /** Its other children, by key. In a list, one under an index waits for a row that is not there yet. */
  children: Map<unknown, FormNode> | undefined;
  /** A node with no value for each reshaped field of this one, which keeps its meta there. */
  views: Map<string, FormNode> | undefined;
  /** For such a view, the reshaped field that has last used it. */
  viewOwner: WeakRef<object> | undefined;
  /** Only a row has one. `RowList` says what it means. */
  position: number | undefined;
  /** It was taken out of its list. */
  isRemoved = false;
  /** It had a value once, and a write took that away. */
  hasLostValue = false;
  /** For a row, the value that it came with. That tells where a row with no id has been moved from. */
  firstValue: unknown;
  /** An edit has changed it since the last reset. */
  wasEdited = false;

  // Which default belongs to it: see `defaults.ts`.
  /** For a row that has been matched: the index of its default, or `null` if it has none. */
  defaultIndex: number | null | undefined;
  /** For a list, the default list that its rows were matched with. */
  matchedDefaults: readonly unknown[] | undefined;

  // What is known about it. `meta/` changes these.
  meta: Meta = NO_META;
  /** The errors in `meta`, in the order in which they are shown. */
  errors: readonly FieldError[] = NO_ERRORS;
  /** Grows whenever an error changes or moves, here or below, or another component comes to show it. */
  errorVersion = 0;
  /** For each of `indexes.ts`, the children that lead to a node in it. */
  indexed: Partial<Record<IndexName, Set<FormNode>>> | undefined;

  /** Whether its list was dirty when last asked, since each box of a checkbox group asks. */
  lastComparison: { value: unknown; initial: unknown; differs: boolean } | undefined;
  hints: TypeHints | undefined;

  // What is mounted on it.
  /** How many mounted components show its errors. */
  displays = 0;
  /** How often a component has mounted here and taken errors over from one above. */
  takeovers = 0;
  rules: Set<Rule> | undefined;
  textHolders: Set<TextHolder> | undefined;

  // Who watches it: see `listeners.ts` and `row-tracking.ts`.
  listeners: Set<() => void> | undefined;
  /** Grows with every change of any kind, here or below. */
  version = 0;
  /** For a list: no row from this index on has a listener that waits to hear of a move. */
  trackedRows = 0;

  readonly #key: unknown;
  /** The value as it was when it was last read. It lacks the two kinds of edit below. */
  #value: unknown;
  #editedChildren: Set<FormNode> | undefined;
  #hasEditedRows = false;
  /** The values that its rows have had while `#value` was out of date. */
  #rowValues: Set<unknown> | undefined;

  constructor(tree: Tree, value: unknown, parent?: FormNode, key?: unknown) {
    this.tree = tree;
    this.parent = parent;
    this.#key = key;
    this.#value = value;
    if (value === undefined) tree.maybeUnused++;
  }

  /** A write copies no parent until it is read, so a keystroke costs the same in a form of any size. */
  get value(): unknown {
    if (!this.#editedChildren && !this.#hasEditedRows) return this.#value;
    this.setValue(this.#hasEditedRows ? this.#valueOfRows() : this.#valueWithEdits());
    return this.#value;
  }

  /** A row's index now, or else its key as it was first spelt: `0` and `'0'` are one node. */
  get key(): unknown {
    if (this.position === undefined) return this.#key;
    return this.position < 0 ? this.position + (this.parent?.length ?? 0) : this.position;
  }

  get isRow(): boolean {
    return this.position !== undefined;
  }

  // These four look at the value without copying anything.

  get isMissing(): boolean {
    return this.#value === undefined;
  }

  get isList(): boolean {
    return Array.isArray(this.#value);
  }

  get isContainer(): boolean {
    return isPlainContainer(this.#value);
  }

  /** The number of its rows. */
  get length(): number {
    return this.rows?.length ?? asList(this.#value).length;
  }

  /** Whether each parent up to the root can take a new value for it by a copy and an assignment. */
  get isPlainlyHeld(): boolean {
    return this.lineage.every(({ parent, isRow, key }) => {
      if (!parent || isRow) return true;
      // Once rows have been removed, `#value` still has indexes that the list has not.
      return !parent.#hasEditedRows && holdsPlainly(parent.#value, key);
    });
  }

  /** It lies in no row that was removed. */
  get isAttached(): boolean {
    return !this.isRemoved && (this.parent?.isAttached ?? true);
  }

  /** The keys from the root down to it. */
  get path(): Keys {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** This node, then each one above it. */
  get lineage(): FormNode[] {
    const nodes: FormNode[] = [this];
    for (let above = this.parent; above; above = above.parent) nodes.push(above);
    return nodes;
  }

  get childNodes(): FormNode[] {
    const others = [...(this.children?.values() ?? []), ...(this.views?.values() ?? [])];
    return this.rows ? this.rows.toArray().concat(others) : others;
  }

  /** This node, then all below it. */
  get subtree(): FormNode[] {
    return [this, ...this.childNodes.flatMap((child) => child.subtree)];
  }

  /** The child under a key, if it has been made. */
  findChild(key: unknown): FormNode | undefined {
    const name = digitsToIndex(key);
    return (isIndex(name) ? this.rows?.at(name) : undefined) ?? this.children?.get(name);
  }

  child(key: unknown): FormNode {
    const name = digitsToIndex(key);
    const row = isIndex(name) && this.isList ? this.makeRows().at(name) : undefined;
    if (row) return row;
    this.children ??= new Map();
    return cached(this.children, name, () => new FormNode(this.tree, this.read(key), this, key));
  }

  view(signature: string): FormNode {
    this.views ??= new Map();
    return cached(this.views, signature, () => new FormNode(this.tree, undefined, this, Symbol()));
  }

  /** The value under one key. It copies nothing, and makes no node. */
  read(key: unknown): unknown {
    const child = this.findChild(key);
    if (child) return child.value;
    if (!this.#hasEditedRows) return readKey(this.#value, key);
    return key === 'length' ? this.length : undefined;
  }

  /** Gives each row a node, unless that has been done. */
  makeRows(): RowList<FormNode> {
    if (this.rows) return this.rows;
    this.rows = new RowList();
    this.rows.replaceAll(Array.from(asList(this.#value), (value) => this.createRow(value)));
    return this.rows;
  }

  /** For a value that is about to become a row. It tells whether a row has that very value already. */
  noteRowValue(value: unknown): boolean {
    if (!this.#hasEditedRows) return asList(this.value).includes(value);
    // In a loop of operations, a search for each would be quadratic.
    this.#rowValues ??= new Set(this.childNodes.map((row) => row.value));
    const isKnown = this.#rowValues.has(value);
    this.#rowValues.add(value);
    return isKnown;
  }

  /** A node for a row that is yet to be put into this list. */
  createRow(value: unknown): FormNode {
    const row = new FormNode(this.tree, value, this);
    row.firstValue = value;
    return row;
  }

  /** Stores a value here alone. `values/patch.ts` brings the nodes above and below in line. */
  setValue(value: unknown): void {
    passTokenOn(this.#value, value);
    this.#value = value;
    this.#editedChildren = undefined;
    this.#hasEditedRows = false;
    this.#rowValues = undefined;
  }

  /** For a value that comes from elsewhere, and so may be of a type that cannot be blank. */
  forgetBlank(): void {
    delete this.hints?.blank;
  }

  markRowsEdited(): void {
    this.#hasEditedRows = true;
  }

  /** Has each parent take in this node's value when it is next read. */
  markParentsEdited(): void {
    for (const node of this.lineage) {
      if (node.parent) (node.parent.#editedChildren ??= new Set()).add(node);
    }
  }

  #valueOfRows(): unknown[] {
    const values = this.makeRows()
      .toArray()
      .map((row) => row.value);
    // An empty slice keeps the class of the list.
    return asList(this.#value).slice(0, 0).concat(values);
  }

  #valueWithEdits(): unknown {
    const before = this.#value;
    let after = before;
    for (const { key, value } of this.#editedChildren ?? []) {
      if (Object.is(readKey(before, key), value)) continue;
      // The first edit makes the copy, and the others are assigned to it.
      if (after === before || !isObject(after)) after = setByKeys([key], value, before);
      else after[key as PropertyKey] = value;
    }
    return after;
  }
}

export const nodeAt = (from: FormNode, keys: Keys): FormNode =>
  keys.reduce<FormNode>((parent, key) => parent.child(key), from);

export const createRoot = (defaults: unknown, rowKey: Tree['rowKey']): FormNode =>
  new FormNode({ defaults, rowKey, hasHadError: false, liftedChecks: 0, maybeUnused: 0 }, defaults);

/** A node for what is stored nowhere, such as a row that an optic does not find. It takes no write. */
export function createDetachedNode(root: FormNode): FormNode {
  const node = new FormNode(root.tree, undefined, root, Symbol());
  node.isRemoved = true;
  return node;
}
