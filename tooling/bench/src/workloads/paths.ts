// One number, at the end of a path of objects with three keys each.
import { optic, type Lens } from '@optics/core';
import { compile } from '@optics/core/compile';
import { Optic } from 'effect';
import { produce } from 'immer';
import * as monocle from 'monocle-ts/lib/Lens.js';
import { create } from 'mutative';
import * as O from 'optics-ts';
import * as L from 'partial.lenses';
import * as R from 'ramda';
import {
  BY_HAND,
  COMPILED,
  MANY_SHAPES,
  OURS,
  type Contenders,
  type Workload,
} from '../harness.js';
import { increment, keyFor, parsed, times } from './data.js';
import { shades } from './shades.js';

/** The types see one key, and the number at the end as one more level. */
interface Level {
  a: Level;
}
type Change = (leaf: Level) => Level;
type Five = Record<'a', Record<'b', Record<'c', Record<'d', Record<'e', unknown>>>>>;

const NAMES = ['a', 'b', 'c', 'd', 'e'];

function scene(depth: number, variant: number): { keys: 'a'[]; data: Level } {
  const keys = times(depth, (level) => keyFor(NAMES[level % 5] as 'a', variant));
  const data = keys.reduceRight<unknown>(
    (inner, key) => ({ [keyFor('id', variant)]: 1, [key]: inner, label: 'x' }),
    1,
  );
  return { keys, data: parsed(data) as Level };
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

function readByHand(data: unknown, depth: number): unknown {
  for (let left = depth; left > 0; left -= 5) data = (data as Five).a.b.c.d.e;
  return data;
}

const modifyByHand = (s: Five, depth: number, change: Change): unknown => {
  const { a } = s;
  const { b } = a;
  const { c } = b;
  const { d } = c;
  const e = depth > 5 ? modifyByHand(d.e as Five, depth - 5, change) : change(d.e as Level);
  return e === d.e ? s : { ...s, a: { ...a, b: { ...b, c: { ...c, d: { ...d, e } } } } };
};

const byHand = (variant: number, run: () => unknown): Contenders =>
  variant ? {} : { [BY_HAND]: run };

const common = { sizes: [5, 50], warmUp: { variants: MANY_SHAPES, size: 5 } } as const;

export const read: Workload = {
  ...common,
  title: 'Read at depth 5',
  setUp(depth, variant) {
    const { keys, data } = scene(depth, variant);
    const made = {
      ours: ours(keys),
      compiled: compile(ours(keys)),
      effect: effect(keys),
      monocle: monocleOf(keys),
      opticsTs: O.get(opticsTs(keys)),
      ramda: R.lensPath(keys),
      shades: shades.get(keys.join('.')),
    };
    return {
      ...byHand(variant, () => readByHand(data, depth)),
      [COMPILED]: () => made.compiled.get(data),
      [OURS]: () => made.ours.get(data),
      effect: () => made.effect.get(data),
      'monocle-ts': () => made.monocle.get(data),
      'optics-ts': () => made.opticsTs(data),
      'partial.lenses': () => L.get(keys, data),
      Ramda: () => R.view(made.ramda, data) as unknown,
      shades: () => made.shades(data),
    };
  },
};

function writing(title: string, changeNumber: (n: number) => number): Workload {
  const change = changeNumber as unknown as Change;
  return {
    ...common,
    title,
    setUp(depth, variant) {
      const { keys, data } = scene(depth, variant);
      const [last, parents] = [keys.at(-1) as 'a', keys.slice(0, -1)];
      const recipe = (draft: Level): void => {
        let parent = draft;
        for (const key of parents) parent = parent[key];
        parent[last] = change(parent[last]);
      };
      const made = {
        ours: ours(keys),
        compiled: compile(ours(keys)),
        effect: effect(keys).modify(change),
        monocle: monocle.modify(change)(monocleOf(keys)),
        opticsTs: O.modify(opticsTs(keys))(change),
        ramda: R.lensPath<Level, Level>(keys),
        shades: shades.mod(keys.join('.'))(changeNumber),
        // immer freezes what it is given, which would slow the others.
        own: parsed(data),
      };
      return {
        ...byHand(variant, () => modifyByHand(data as unknown as Five, depth, change)),
        [COMPILED]: () => made.compiled.modify(change, data),
        [OURS]: () => made.ours.modify(change, data),
        effect: () => made.effect(data),
        'monocle-ts': () => made.monocle(data),
        'optics-ts': () => made.opticsTs(data),
        'partial.lenses': () => L.modify(keys, changeNumber, data),
        Ramda: () => R.over(made.ramda, change, data),
        shades: () => made.shades(data),
        immer: () => produce(made.own, recipe),
        mutative: () => create(data, recipe),
      };
    },
  };
}

export const modify = writing('Modify at depth 5', increment);

export const noChange = writing('A write that changes nothing', (n) => n);

export const inline: Workload = {
  ...common,
  title: 'Build an optic and modify',
  setUp(depth, variant) {
    const { keys, data } = scene(depth, variant);
    const change = increment as unknown as Change;
    const path = keys.join('.') as 'a';
    return {
      [OURS]: () => ours(keys).modify(change, data),
      'Optics, path text': () => optic<Level>().focus(path).modify(change, data),
      effect: () => effect(keys).modify(change)(data),
      'monocle-ts': () => monocle.modify(change)(monocleOf(keys))(data),
      'optics-ts': () => O.modify(opticsTs(keys))(change)(data),
      'partial.lenses': () => L.modify([...keys], increment, data),
      Ramda: () => R.over(R.lensPath<Level, Level>([...keys]), change, data),
      shades: () => shades.mod(path)(increment)(data),
    };
  },
};
