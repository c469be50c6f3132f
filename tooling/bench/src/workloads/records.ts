// One entry of a large record or Map. Each write goes to another key, and builds on the last result.
// The key is known only then, so each contender makes its optic on the spot.
import { optic } from '@optics/core';
import { Optic } from 'effect';
import * as Option from 'fp-ts/lib/Option.js';
import { Eq } from 'fp-ts/lib/string.js';
import { enableMapSet, produce } from 'immer';
import { atReadonlyMap } from 'monocle-ts/lib/At.js';
import * as MLens from 'monocle-ts/lib/Lens.js';
import * as MOptional from 'monocle-ts/lib/Optional.js';
import { create } from 'mutative';
import * as O from 'optics-ts';
import * as L from 'partial.lenses';
import * as R from 'ramda';
import { byHand, MANY_SHAPES, OURS, type Contenders, type Workload } from '../harness.js';
import { increment, keyFor, parsed, scattered, times } from './data.js';
import { shades } from './shades.js';

enableMapSet();

type Counts = Record<string, number>;
type Write<State> = (state: State, key: string) => State;

const warmUp = { variants: MANY_SHAPES, size: 3 };

const keysFor = (size: number, variant: number): string[] =>
  times(size, (index) => keyFor(`key${index}x`, variant));

/** Gives each contender a state of its own, which each of its writes replaces. */
function onLastResult<State>(
  keys: string[],
  initial: () => State,
  writes: Record<string, Write<State>>,
): Contenders {
  return R.map((write) => {
    let state = initial();
    return (turn: number) => {
      state = write(state, keys[scattered(turn, keys.length)] as string);
      return state;
    };
  }, writes);
}

const bumpKey =
  (key: string) =>
  (draft: Counts): void => {
    (draft[key] as number)++;
  };

const recordOf = (size: number): Workload => ({
  title: `One entry of a record of ${size.toLocaleString('en')} keys`,
  size,
  warmUp,
  setUp(size, variant) {
    const keys = keysFor(size, variant);
    const initial = (): Counts => parsed(Object.fromEntries(keys.map((key) => [key, 0])));
    return onLastResult<Counts>(keys, initial, {
      ...byHand<Write<Counts>>(variant, (counts, key) => ({
        ...counts,
        [key]: (counts[key] as number) + 1,
      })),
      [OURS]: (counts, key) => optic<Counts>().at(key).modify(increment, counts),
      effect: (counts, key) => Optic.id<Counts>().at(key).modify(increment)(counts),
      'monocle-ts': (counts, key) =>
        MOptional.modify(increment)(MLens.key(key)(MLens.id<Readonly<Counts>>()))(counts),
      'optics-ts': (counts, key) => O.modify(O.optic<Counts>().prop(key))(increment)(counts),
      'partial.lenses': (counts, key) => L.modify(key, increment, counts) as Counts,
      Ramda: (counts, key) => R.over(R.lensProp<Counts, string>(key), increment, counts),
      shades: (counts, key) => shades.mod(key)(increment)(counts) as Counts,
      immer: (counts, key) => produce(counts, bumpKey(key)),
      mutative: (counts, key) => create(counts, bumpKey(key)),
    });
  },
});

export const record = recordOf(1_000);
export const wideRecord = recordOf(10_000);

type CountMap = Map<string, number>;

const bumpEntry =
  (key: string) =>
  (draft: CountMap): void => {
    draft.set(key, (draft.get(key) as number) + 1);
  };

/** The other optics libraries have no step for a Map. */
export const map: Workload = {
  title: 'One entry of a Map of 1,000',
  size: 1_000,
  warmUp,
  setUp(size, variant) {
    const keys = keysFor(size, variant);
    const entries = atReadonlyMap(Eq)<number>();
    return onLastResult<CountMap>(keys, () => new Map(keys.map((key) => [key, 0])), {
      ...byHand<Write<CountMap>>(variant, (counts, key) =>
        new Map(counts).set(key, (counts.get(key) as number) + 1),
      ),
      [OURS]: (counts, key) => optic<CountMap>().at(key).modify(increment, counts),
      'monocle-ts': (counts, key) =>
        MLens.modify(Option.map(increment))(entries.at(key))(counts) as CountMap,
      immer: (counts, key) => produce(counts, bumpEntry(key)),
      mutative: (counts, key) => create(counts, bumpEntry(key)),
    });
  },
};
