// One walk through the three sides, which builds the merged value and notes the conflicts.
import { refuseArgument } from '../errors/refuse.js';
import { rowIdOf } from '../identity/row-key.js';
import { sameData } from '../identity/same-data.js';
import { NONE, orUndefined } from '../model/markers.js';
import { align } from './alignment.js';
import type { Descent } from './descent.js';
import { containersOf, type Move } from './moves.js';
import { mergeOrder, type Match } from './order.js';
import { containerLike, keyAt, kindOf, partsOf, type Kind, type Parts } from './parts.js';
import { pathOf, placeBelow, type Place } from './place.js';
import { walkRows, type RowTable } from './row-walk.js';
import type { Conflict, Side, Sides } from './types.js';

export interface Rules {
  /** A row that I have removed stays away, even if they have edited it. */
  readonly myRemovalsStand?: boolean;
  /** Where both add at one position, their additions come first. */
  readonly theirsFirst?: boolean;
}

const SIDES = ['base', 'mine', 'theirs'] as const;

const valueAt = ({ values }: Parts, index: number | undefined): unknown =>
  index === undefined ? NONE : values[index];

function hasEditedRow(value: unknown, base: unknown, place: Place): boolean {
  let hasOne = false;
  walkRows(value, base, place, (row, old) => {
    hasOne ||= old !== undefined && !sameData(row.value, old);
    return row.value;
  });
  return hasOne;
}

/** Throughout, `NONE` stands for a part that a side does not have. */
export class Merger {
  readonly conflicts: Conflict[] = [];
  /** The moved rows that the walk has come to. */
  readonly reached = new Set<Move>();
  readonly #moves: RowTable<Move>;
  readonly #rules: Rules;
  /** The containers with a moved row somewhere inside. No side of one can be taken as it is. */
  readonly #withMoves: Set<unknown>;
  /** For each side, the containers in which a moved row ends up. */
  readonly #homes: Sides<Set<unknown>>;
  readonly #ancestors = new Set<unknown>();

  constructor(moves: RowTable<Move>, rules: Rules) {
    this.#moves = moves;
    this.#rules = rules;
    const all = moves.values();
    const rows = all.flatMap((move) => SIDES.map((side) => move.rows[side]));
    const movedValues = new Set(rows.map((row) => row?.value));
    const homesOf = (side: Side): Set<unknown> =>
      containersOf(
        all.filter(({ home }) => home === side).map((move) => move.rows[side]),
        (value) => movedValues.has(value),
      );
    this.#withMoves = new Set(
      SIDES.flatMap((side) => [...containersOf(all.map((move) => move.rows[side]))]),
    );
    this.#homes = { base: new Set(), mine: homesOf('mine'), theirs: homesOf('theirs') };
  }

  *merge(sides: Sides, place: Place, isRow = false): Descent {
    const { base, mine, theirs } = sides;
    const plain = this.#withoutLooking(base, mine, theirs);
    if (plain !== undefined) return plain;
    const kind = kindOf(mine);
    if (kind && kind === kindOf(theirs)) return yield this.#mergeParts(sides, kind, place);

    if (!(yield this.#hasChanged('theirs', sides, place)))
      return yield this.#only('mine', mine, place);
    if (!(yield this.#hasChanged('mine', sides, place)))
      return yield this.#only('theirs', theirs, place);
    if (sameData(mine, theirs)) return mine;
    this.#noteConflict(sides, place);
    const holdsTheirWork = (): boolean =>
      isRow || this.#homes.theirs.has(theirs) || hasEditedRow(theirs, base, place);
    const staysForThem = mine === NONE && !this.#rules.myRemovalsStand && holdsTheirWork();
    const side = staysForThem ? 'theirs' : 'mine';
    return yield this.#only(side, sides[side], place);
  }

  /** The result where identity alone decides it, as for nearly all parts. Otherwise `undefined`. */
  #withoutLooking(base: unknown, mine: unknown, theirs: unknown): unknown {
    const withMoves = this.#withMoves;
    if (withMoves.size > 0 && (withMoves.has(mine) || withMoves.has(theirs))) return undefined;
    if (theirs === base || theirs === mine) return mine;
    return mine === base ? theirs : undefined;
  }

  /** A row that has left a container is no change of it, but one that has come to stay is. */
  *#hasChanged(side: Side, sides: Sides, place: Place): Descent {
    if (this.#homes[side].has(sides[side])) return true;
    const [before, after] = [
      yield this.#only('base', sides.base, place),
      yield this.#only(side, sides[side], place),
    ];
    return !sameData(before, after);
  }

  /** One side's value, less the rows that end up elsewhere. */
  *#only(side: Side, value: unknown, place: Place): Descent {
    const kind = kindOf(value);
    if (!kind || !this.#withMoves.has(value)) return value;
    this.#enter(value);
    const parts = partsOf(value, kind);
    const [keys, values]: [unknown[], unknown[]] = [[], []];
    for (const [index, part] of parts.values.entries()) {
      const key = parts.keys ? keyAt(parts, index) : values.length;
      const below = placeBelow(place, key, kind === 'list');
      const move = kind === 'list' ? this.#moveOf(part, place) : undefined;
      if (move && move.home !== side) continue;
      const result = yield move ? this.#arrive(move, below) : this.#only(side, part, below);
      if (result === NONE) continue;
      keys.push(key);
      values.push(result);
    }
    this.#ancestors.delete(value);
    return containerLike(value, { keys, values });
  }

  *#mergeParts(sides: Sides, kind: Kind, place: Place): Descent {
    this.#enter(sides.mine);
    const parts = {
      base: partsOf(sides.base, kind),
      mine: partsOf(sides.mine, kind),
      theirs: partsOf(sides.theirs, kind),
    };
    const isList = kind === 'list';
    const mayHoldMoves = isList && SIDES.some((side) => this.#withMoves.has(sides[side]));
    const [keys, values]: [unknown[], unknown[]] = [[], []];

    for (const match of mergeOrder(align(parts, place.rowKeys), Boolean(this.#rules.theirsFirst))) {
      const base = valueAt(parts.base, match.base);
      const mine = valueAt(parts.mine, match.mine);
      const theirs = valueAt(parts.theirs, match.theirs);
      const key = isList ? values.length : keyOf(parts, match);
      const move = mayHoldMoves ? this.#moveOf(mine === NONE ? theirs : mine, place) : undefined;
      if (move && match[move.home] === undefined) continue;

      let result =
        move || match.isMovedApart ? undefined : this.#withoutLooking(base, mine, theirs);
      if (result === undefined) {
        const below = placeBelow(place, key, isList);
        if (match.isMovedApart && isList) this.#noteConflict({ base, mine, theirs }, below);
        result = yield move
          ? this.#arrive(move, below, theirs !== NONE)
          : this.merge({ base, mine, theirs }, below, isList);
      }
      if (result === NONE) continue;
      if (!isList) keys.push(key);
      values.push(result);
    }
    this.#ancestors.delete(sides.mine);
    return containerLike(sides.mine, { keys, values });
  }

  /** Merges a moved row, in the list where it ends up. */
  *#arrive(move: Move, place: Place, isInTheirList = move.home === 'theirs'): Descent {
    this.reached.add(move);
    const { rows, home } = move;
    const [base, mine, theirs] = SIDES.map((side) => rows[side]?.value ?? NONE);
    const sides = { base, mine, theirs };
    const isRemoved = mine === NONE || theirs === NONE;
    if (isRemoved || (move.isMovedByThem && !isInTheirList)) this.#noteConflict(sides, place);
    if (!isRemoved) return yield this.merge(sides, place);
    if (mine === NONE && this.#rules.myRemovalsStand) return NONE;
    return yield this.#only(home, sides[home], place);
  }

  #moveOf(row: unknown, list: Place): Move | undefined {
    return this.#moves.get(list, rowIdOf(row, list.rowKeys.property));
  }

  #enter(container: unknown): void {
    if (this.#ancestors.has(container)) refuseArgument('merge', 'data with no cycle', container);
    this.#ancestors.add(container);
  }

  #noteConflict(sides: Sides, place: Place): void {
    const [base, mine, theirs] = SIDES.map((side) => orUndefined(sides[side]));
    this.conflicts.push({ path: pathOf(place), base, mine, theirs });
  }
}

const keyOf = (parts: Sides<Parts>, { mine, theirs }: Match): unknown =>
  mine === undefined ? keyAt(parts.theirs, theirs as number) : keyAt(parts.mine, mine);
