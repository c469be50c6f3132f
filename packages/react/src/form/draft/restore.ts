// A draft meets the form's present defaults, as a form meets a refetch. That happens in a second form
// which nobody sees, so a draft that cannot be merged leaves the real one as it was.
import { pairRows, rowIdOf, rowKeyAt } from '@optics/core/keys';
import type { RowKey } from '@optics/core/merge';
import { isMap, isPlainObject, isSet } from '@optics/internal';
import { FormModel } from '../engine/form-model.js';
import { reload } from '../engine/operations/reload.js';
import { draftOf, restoreDraft, type Draft } from '../engine/operations/restore-draft.js';
import { addressIn, RowIndex } from '../engine/saving/row-index.js';
import { asList, type Keys } from '../engine/tree/paths.js';
import { decode, Gap, type Encoder } from './encoding.js';
import type { OpenedDraft } from './format.js';

/** Fills the gaps of values from the form's defaults, each row from its own. */
class Filler {
  /** The defaults, and the same with the gaps that the draft has. Rows are matched with those. */
  readonly #whole: RowIndex;
  readonly #gapped: RowIndex;
  readonly #rowKey: RowKey | undefined;

  constructor(whole: unknown, gapped: unknown, rowKey: RowKey | undefined) {
    this.#whole = new RowIndex(whole, rowKey);
    this.#gapped = new RowIndex(gapped, rowKey);
    this.#rowKey = rowKey;
  }

  fill(value: unknown): unknown {
    return this.#fill(value, [], []);
  }

  /** For one side of a conflict in `values`. */
  fillAt(side: unknown, values: unknown, path: Keys): unknown {
    return this.#fill(side, path, this.#gapped.locate(addressIn(values, path, this.#rowKey)));
  }

  /** `keys` says where the value stands in the draft, and `source` where in the defaults, if anywhere. */
  #fill(value: unknown, keys: Keys, source: Keys | undefined): unknown {
    const fillPart = (key: unknown, part: unknown): unknown =>
      this.#fill(part, [...keys, key], source && [...source, key]);
    if (value instanceof Gap) {
      const hasParent = source && this.#whole.read(source.slice(0, -1)) != null;
      return hasParent ? this.#whole.read(source) : value.blank;
    }
    if (Array.isArray(value)) return this.#fillRows(value, keys, source);
    if (isMap(value))
      return new Map(Array.from(value, ([key, part]) => [key, fillPart(key, part)]));
    if (isSet(value)) return new Set([...value].filter((member) => !(member instanceof Gap)));
    if (!isPlainObject(value)) return value;
    const entries = Object.entries(value).map(([key, part]) => [key, fillPart(key, part)] as const);
    return Object.fromEntries(entries.filter(([, part]) => part !== undefined));
  }

  #fillRows(rows: readonly unknown[], keys: Keys, source: Keys | undefined): unknown[] {
    const key = rowKeyAt(this.#rowKey, keys);
    const elsewhere = (id: unknown): Keys | undefined =>
      this.#gapped.find(keys, id) ?? this.#gapped.findAnywhere(id);
    return pairRows(asList(this.#gapped.read(source)), rows, { key }).map((origin, index) => {
      const row = rows[index];
      const isHere = source && origin !== undefined;
      const rowSource = isHere ? [...source, origin] : elsewhere(rowIdOf(row, key));
      return this.#fill(row, [...keys, index], rowSource);
    });
  }
}

export interface Circumstances {
  /** The draft's own defaults are newer than the form's, and take their place. */
  readonly isNewest: boolean;
  readonly isAtMount: boolean;
}

export function restore(
  form: FormModel,
  stored: OpenedDraft,
  { isNewest, isAtMount }: Circumstances,
  encoder: Encoder,
): void {
  const { rowKey } = form.settings();
  const gapped = decode(encoder.encode(form.defaults, stored.omitted));
  const hidden = new FormModel(stored.defaults, () => ({ rowKey }));
  restoreDraft(hidden, stored);
  if (!isNewest) reload(hidden, gapped);

  const draft = draftOf(hidden);
  const filler = new Filler(form.defaults, gapped, rowKey);
  const filled: Draft = {
    defaults: isNewest ? filler.fill(draft.defaults) : form.defaults,
    values: filler.fill(draft.values),
    sendings: draft.sendings.map(({ defaults, sent, status }) => ({
      defaults: filler.fill(defaults),
      sent: filler.fill(sent),
      status,
    })),
    conflicts: draft.conflicts.map(({ path, base, mine, theirs }) => {
      const fill = (side: unknown): unknown => filler.fillAt(side, draft.values, path);
      return { path, base: fill(base), mine: fill(mine), theirs: fill(theirs) };
    }),
  };
  // The input that showed a password may not have mounted on this page.
  for (const pattern of stored.omitted) form.passwords.add(pattern);
  restoreDraft(form, filled, isAtMount);
}
