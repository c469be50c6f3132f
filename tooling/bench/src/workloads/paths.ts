// Numbers at the end of a path of five objects with three keys each. Each turn takes the next one.
import { optic, type Lens } from '@optics/core';
import { compile } from '@optics/core/compile';
import { Optic } from 'effect';
import { produce } from 'immer';
import * as monocle from 'monocle-ts/lib/Lens.js';
import { create } from 'mutative';
import * as O from 'optics-ts';
import * as L from 'partial.lenses';
import * as R from 'ramda';
import { byHand, COMPILED, MANY_SHAPES, OURS, type Workload } from '../harness.js';
import { increment, inTurn, keyFor, parsed } from './data.js';
import { shades } from './shades.js';

/** The types see one key, and the number at the end as one more level. */
interface Level {
  a: Level;
}
type Change = (leaf: Level) => Level;
type Leaves = Record<'x' | 'y' | 'z', Level>;
type Written = Record<'a', Record<'b', Record<'c', Record<'d', Leaves>>>>;

function scene(variant: number): { paths: 'a'[][]; data: Level } {
  const named = (names: string[]): 'a'[] => names.map((name) => keyFor(name as 'a', variant));
  const parents = named(['a', 'b', 'c', 'd']);
  const leaves = named(['x', 'y', 'z']);
  const data = parents.reduceRight<unknown>(
    (inner, key) => ({ [keyFor('id', variant)]: 1, [key]: inner, label: 'x' }),
    Object.fromEntries(leaves.map((leaf, index) => [leaf, index + 1])),
  );
  return { paths: leaves.map((leaf) => [...parents, leaf]), data: parsed(data) as Level };
}

const ours = (keys: 'a'[]): Lens<Level, Level> =>
  keys.reduce<Lens<Level, Level>>((made, key) => made.prop(key), optic());
const effect = (keys: 'a'[]): Optic.Lens<Level, Level> =>
  keys.reduce<Optic.Lens<Level, Level>>((made, key) => made.key(key), Optic.id<Level>());
const monocleOf = (keys: 'a'[]): monocle.Lens<Level, Level> =>
  keys.reduce((made, key) => monocle.prop<Level, 'a'>(key)(made), monocle.id<Level>());
const opticsTs = (keys: 'a'[]): O.Lens<Level, never, Level> =>
  keys.reduce(
    (made, key) => made.prop(key) as never,
    O.optic<Level>() as unknown as O.Lens<Level, never, Level>,
  );

function readByHand(data: unknown, turn: number): unknown {
  const leaves = (data as Written).a.b.c.d;
  if (turn % 3 === 0) return leaves.x;
  return turn % 3 === 1 ? leaves.y : leaves.z;
}

function changeLeaf(leaves: Leaves, turn: number, change: Change): Leaves {
  if (turn % 3 === 0) {
    const x = change(leaves.x);
    return x === leaves.x ? leaves : { ...leaves, x };
  }
  if (turn % 3 === 1) {
    const y = change(leaves.y);
    return y === leaves.y ? leaves : { ...leaves, y };
  }
  const z = change(leaves.z);
  return z === leaves.z ? leaves : { ...leaves, z };
}

function modifyByHand(data: unknown, turn: number, change: Change): unknown {
  const root = data as Written;
  const { a } = root;
  const { b } = a;
  const { c } = b;
  const d = changeLeaf(c.d, turn, change);
  return d === c.d ? root : { ...root, a: { ...a, b: { ...b, c: { ...c, d } } } };
}

const common = { size: 5, warmUp: { variants: MANY_SHAPES, size: 5 } };

export const read: Workload = {
  ...common,
  title: 'Read at depth 5',
  setUp(_, variant) {
    const { paths, data } = scene(variant);
    const made = paths.map((keys) => ({
      keys,
      ours: ours(keys),
      compiled: compile(ours(keys)),
      effect: effect(keys),
      monocle: monocleOf(keys),
      opticsTs: O.get(opticsTs(keys)),
      ramda: R.lensPath(keys),
      shades: shades.get(keys.join('.')),
    }));
    return {
      ...byHand(variant, (turn: number) => readByHand(data, turn)),
      [COMPILED]: (turn) => inTurn(made, turn).compiled.get(data),
      [OURS]: (turn) => inTurn(made, turn).ours.get(data),
      effect: (turn) => inTurn(made, turn).effect.get(data),
      'monocle-ts': (turn) => inTurn(made, turn).monocle.get(data),
      'optics-ts': (turn) => inTurn(made, turn).opticsTs(data),
      'partial.lenses': (turn) => L.get(inTurn(made, turn).keys, data),
      Ramda: (turn) => R.view(inTurn(made, turn).ramda, data) as unknown,
      shades: (turn) => inTurn(made, turn).shades(data),
    };
  },
};

function recipeFor(keys: 'a'[], change: Change): (draft: Level) => void {
  const parents = keys.slice(0, -1);
  const last = keys.at(-1) as 'a';
  return (draft) => {
    let parent = draft;
    for (const key of parents) parent = parent[key];
    parent[last] = change(parent[last]);
  };
}

function writing(title: string, changeNumber: (n: number) => number): Workload {
  const change = changeNumber as unknown as Change;
  return {
    ...common,
    title,
    setUp(_, variant) {
      const { paths, data } = scene(variant);
      // immer freezes what it is given, which would slow the others.
      const own = parsed(data);
      const made = paths.map((keys) => ({
        keys,
        ours: ours(keys),
        compiled: compile(ours(keys)),
        effect: effect(keys).modify(change),
        monocle: monocle.modify(change)(monocleOf(keys)),
        opticsTs: O.modify(opticsTs(keys))(change),
        ramda: R.lensPath<Level, Level>(keys),
        shades: shades.mod(keys.join('.'))(change),
        recipe: recipeFor(keys, change),
      }));
      return {
        ...byHand(variant, (turn: number) => modifyByHand(data, turn, change)),
        [COMPILED]: (turn) => inTurn(made, turn).compiled.modify(change, data),
        [OURS]: (turn) => inTurn(made, turn).ours.modify(change, data),
        effect: (turn) => inTurn(made, turn).effect(data),
        'monocle-ts': (turn) => inTurn(made, turn).monocle(data),
        'optics-ts': (turn) => inTurn(made, turn).opticsTs(data),
        'partial.lenses': (turn) => L.modify(inTurn(made, turn).keys, change, data),
        Ramda: (turn) => R.over(inTurn(made, turn).ramda, change, data),
        shades: (turn) => inTurn(made, turn).shades(data),
        immer: (turn) => produce(own, inTurn(made, turn).recipe),
        mutative: (turn) => create(data, inTurn(made, turn).recipe),
      };
    },
  };
}

export const modify = writing('Modify at depth 5', increment);

export const noChange = writing('A write that changes nothing', (n) => n);

export const inline: Workload = {
  ...common,
  title: 'Build an optic and modify',
  setUp(_, variant) {
    const { paths, data } = scene(variant);
    const change = increment as unknown as Change;
    const texts = paths.map((keys) => keys.join('.') as 'a');
    const keysAt = (turn: number): 'a'[] => inTurn(paths, turn);
    return {
      [OURS]: (turn) => ours(keysAt(turn)).modify(change, data),
      [`${OURS}, path text`]: (turn) =>
        optic<Level>().focus(inTurn(texts, turn)).modify(change, data),
      effect: (turn) => effect(keysAt(turn)).modify(change)(data),
      'monocle-ts': (turn) => monocle.modify(change)(monocleOf(keysAt(turn)))(data),
      'optics-ts': (turn) => O.modify(opticsTs(keysAt(turn)))(change)(data),
      'partial.lenses': (turn) => L.modify([...keysAt(turn)], change, data),
      Ramda: (turn) => R.over(R.lensPath<Level, Level>([...keysAt(turn)]), change, data),
      shades: (turn) => shades.mod(inTurn(texts, turn))(change)(data),
    };
  },
};
