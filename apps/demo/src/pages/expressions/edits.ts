import { defineAdt, type ADT } from '@optics/adt';
import type { Expression } from '@optics/alacarte';
import {
  add,
  append,
  lit,
  mult,
  over,
  sequence,
  toggle,
  type stateInjector,
} from '@optics/alacarte/state';
import { optic } from '@optics/core';

export const firstHive = { frames: [{ kg: 2 }, { kg: 3 }], queenSeen: false };
export type Hive = typeof firstHive;

export type Edit = ADT<{
  gain: { amount: number };
  scale: { amount: number };
  addFrame: { amount: number };
  markQueen: object;
}>;
export const Edit = defineAdt<Edit>();

export const labelOf = Edit.match({
  gain: () => 'Add to every frame',
  scale: () => 'Multiply every frame by',
  addFrame: () => 'Add a frame weighing',
  markQueen: () => 'Toggle the queen mark',
});

/** The amount, in those variants that have one. */
export const amount = optic<Edit>()
  .narrow((edit) => !Edit.markQueen.is(edit))
  .prop('amount');

const hive = optic<Hive>();
const weights = hive.focus('frames[*].kg');

const toUpdate = Edit.match({
  gain: (edit) => over(weights, add(lit(edit.amount))),
  scale: (edit) => over(weights, mult(lit(edit.amount))),
  addFrame: (edit) => over(hive.prop('frames'), append(lit({ kg: edit.amount }))),
  markQueen: () => over(lit('queenSeen'), toggle()),
});

export const toExpression = (
  edits: readonly Edit[],
): Expression<(typeof stateInjector.types)[number]> =>
  sequence(...edits.map(toUpdate));
