// The open conflicts at and below a field, as `useConflicts` gives them.
import { pairRows } from '@optics/core/keys';
import { sameInOrder } from '@optics/internal';
import { nodesOf } from '../engine/accessors/field-state.js';
import { settleConflict } from '../engine/accessors/settle-conflict.js';
import { RowIndex } from '../engine/saving/row-index.js';
import type { OpenConflict } from '../engine/state/conflicts.js';
import { asList, printName, type Keys } from '../engine/tree/paths.js';
import type { FormField } from '../field.js';
import { wholeFieldOf } from '../root-field.js';
import type { Field } from '../types/field.js';
import type { FormConflict } from '../types/save.js';

export const NO_CONFLICTS: readonly FormConflict[] = [];

/** An entry keeps its identity for as long as it says the same. */
const entries = /* @__PURE__ */ new WeakMap<OpenConflict, FormConflict>();

function theirKeysOf({ address, theirs }: OpenConflict, defaults: RowIndex): Keys | undefined {
  const keys = defaults.locate(address);
  if (!keys || address.ids.at(-1) !== undefined) return keys;
  // The address of a row with no id has the index that I have given it.
  const listKeys = keys.slice(0, -1);
  const [index] = pairRows(asList(defaults.read(listKeys)), [theirs], {
    key: null,
    followsEdits: false,
  });
  return index === undefined ? undefined : [...listKeys, index];
}

function entryOf(root: FormField, conflict: OpenConflict, defaults: RowIndex): FormConflict {
  const { node, base, mine, theirs, shows } = conflict;
  const path = printName(node.path);
  const isMove = shows === 'position';
  const theirKeys = isMove ? theirKeysOf(conflict, defaults) : undefined;
  const theirPath = theirKeys && printName(theirKeys);
  const last = entries.get(conflict);
  const isInPlace = last?.path === path && last.theirPath === theirPath;
  if (isInPlace && Object.is(last.mine, mine) && Object.is(last.theirs, theirs)) return last;
  const { form } = root.accessor;
  const entry = {
    field: root.along(node.path) as unknown as Field<unknown>,
    path,
    base,
    mine,
    theirs,
    isMove,
    theirPath,
    keepMine: (): void => settleConflict(form, conflict, 'mine'),
    takeTheirs: (): void => settleConflict(form, conflict, 'theirs'),
  };
  entries.set(conflict, entry);
  return entry;
}

export class ConflictList {
  readonly #scope: FormField;
  #source: readonly OpenConflict[] | undefined;
  #entries = NO_CONFLICTS;

  constructor(scope: FormField) {
    this.#scope = scope;
  }

  readonly subscribe = (listener: () => void): (() => void) =>
    this.#scope.accessor.form.conflicts.changes.listen(listener);

  readonly get = (): readonly FormConflict[] => {
    const { accessor } = this.#scope;
    const { open } = accessor.form.conflicts;
    if (open === this.#source) return this.#entries;
    this.#source = open;
    const tops = nodesOf(accessor);
    const defaults = new RowIndex(accessor.form.defaults, accessor.form.settings().rowKey);
    const next = open
      .filter(({ node }) => node.lineage.some((above) => tops.includes(above)))
      .map((conflict) => entryOf(wholeFieldOf(accessor.form), conflict, defaults));
    if (!sameInOrder(next, this.#entries, 1)) this.#entries = next;
    return this.#entries;
  };
}
