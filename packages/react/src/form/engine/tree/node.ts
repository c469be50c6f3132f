import { setByKeys } from '@optics/core/keys';
import { cached, digitsToIndex, type Keyed } from '@optics/internal';
import type { FieldError } from '../../types/errors.js';
import type { Notes } from '../notes.js';
import { handDownAncestor } from './ancestry.js';
import { readKey, type Keys } from './paths.js';

const NO_NOTES: Notes = {};
const NONE: readonly never[] = [];

/**
 * One node of a form. Places mirror the values, and are made as they are asked for. The place of a
 * row moves with the row, and so takes along its notes, its key and its inputs.
 */
export class PlaceNode {
  /** The value at no cost. Its type, keys and length are right, but its parts may be out of date. */
  outline: unknown;
  readonly parent: PlaceNode | undefined;
  /** Its key in its parent, as it was first spelt: `0` and `'0'` are one place. */
  ownKey: unknown;
  /** The children under indexes, which a move need not tell from the others. */
  indexed: Map<unknown, PlaceNode> | undefined;
  named: Map<unknown, PlaceNode> | undefined;
  /** The children under symbols. Reshaped fields keep their notes there, and change with this. */
  views: readonly Place[] = NONE;
  /** The children whose new values `outline` does not hold yet. */
  edited: Set<Place> | undefined;
  /** It is a row that was taken out of its list. */
  isRemoved = false;
  /** Grows whenever rows of this list come, go or move. */
  rowMoves = 0;

  notes: Notes = NO_NOTES;
  /** The errors in its notes, in the order in which they are shown. */
  ownErrors: readonly FieldError[] = NONE;
  /** How many mounted parts show its errors. */
  displays = 0;
  /** How often a part has mounted and taken its errors over from a part above. */
  takeovers = 0;
  /** Grows whenever an error changes or moves, here or below, or another part comes to show it. */
  errorStamp = 0;
  /** Grows with every change of any kind, here or below. */
  version = 0;

  constructor(value: unknown, parent?: PlaceNode, key?: unknown) {
    this.outline = value;
    this.parent = parent;
    this.ownKey = key;
  }

  /** A write copies no parent until someone asks for it, so a keystroke costs the same in any form. */
  get fullValue(): unknown {
    const before = this.outline as Keyed;
    let after = before;
    for (const { ownKey: key, fullValue: value } of this.edited ?? []) {
      if (Object.is(before[key as PropertyKey], value)) continue;
      // One copy takes all the edits.
      if (after === before) after = setByKeys([key], value, before);
      else after[key as PropertyKey] = value;
    }
    handDownAncestor(before, after);
    this.edited = undefined;
    this.outline = after;
    return after;
  }

  /** The keys from the root down to it. */
  get trail(): Keys {
    return this.parent ? [...this.parent.trail, this.ownKey] : [];
  }

  /** It lies in no row that was removed. */
  get isAttached(): boolean {
    return !this.lineage.some((place) => place.isRemoved);
  }

  get childPlaces(): Place[] {
    return [...(this.indexed?.values() ?? []), ...(this.named?.values() ?? [])];
  }

  /** This place, then each one above it. */
  get lineage(): Place[] {
    return [this, ...(this.parent?.lineage ?? [])];
  }

  /** This place, then all below it. */
  get family(): Place[] {
    return [this, ...this.childPlaces.flatMap((place) => place.family)];
  }

  child(key: unknown): Place {
    const name = digitsToIndex(key);
    const siblings =
      typeof name === 'number'
        ? (this.indexed ??= new Map<unknown, PlaceNode>())
        : (this.named ??= new Map<unknown, PlaceNode>());
    return cached(siblings, name, () => {
      const child = new PlaceNode(readKey(this.outline, key), this, key);
      if (typeof key === 'symbol') this.views = [...this.views, child];
      return child;
    });
  }
}

/** Only `patch.ts` and `move-rows.ts` change its value and rows, and only `notes/` the rest. */
export type Place = Readonly<PlaceNode>;

export const placeAt = (from: Place, keys: Keys): Place =>
  keys.reduce<Place>((parent, key) => parent.child(key), from);

/** A place for what is stored nowhere. It takes no write. */
export function nowhereIn(root: Place): Place {
  const place = new PlaceNode(undefined, root, Symbol());
  place.isRemoved = true;
  return place;
}
