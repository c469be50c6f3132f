// An application may hold two releases of core. The optics of each must work in the other.
import { LensGroup, lensReducer } from '@optics/redux';
import { useField, useFormStore } from '@optics/react';
import { forAllAsync, times } from '@optics/testing';
import fc from 'fast-check';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { portrait } from '../../../packages/core/test/support/data.js';
import {
  FITTING_CHANGES,
  lastMoveOf,
  scenarios,
} from '../../../packages/core/test/support/scenarios.js';
import { RELEASED, today } from './cores.js';

const same = (value) => value;

/** An optic's methods are those of the core that made it, so to test another's it is composed there. */
const own = (core, subject) => core.optic().compose(subject);

/** Every way to run an optic, by the functions of one core. */
const waysOf = (core, change) => ({
  getAll: (subject, source) => own(core, subject).getAll(source),
  tryGet: (subject, source) => own(core, subject).tryGet(source),
  modify: (subject, source) => own(core, subject).modify(change, source),
  set: (subject, source) => own(core, subject).set(1, source),
  remove: (subject, source) => own(core, subject).remove(source),
  reverse: (subject) => own(core, subject).tryReverseGet(1),
  text: (subject) => [String(own(core, subject)), own(core, subject).path],
  json: (subject) => JSON.stringify(own(core, subject)),
  compiled: (subject, source) => core.entries.compile.compile(subject).modify(change, source),
  locate: core.locate,
  locateKeys: core.entries.keys.locateKeys,
  modifyAsync: (subject, source) => core.modifyAsync(subject, async (it) => change(it), source),
  modifyWithPath(subject, source) {
    const paths = [];
    return [
      core.modifyWithPath(subject, (it, path) => (paths.push(path), change(it)), source),
      paths,
    ];
  },
  route: (subject, source) => core.entries.pointfree.get(subject)(source),
  store(subject, source) {
    const store = core.entries.store.lay(source);
    store.focus(subject).update(change);
    return [store.get(), store.focus(subject).get()];
  },
});

async function outcomesOf(core, subject, source, change = same) {
  const outcomes = {};
  for (const [name, run] of Object.entries(waysOf(core, change))) {
    try {
      outcomes[name] = portrait(await run(subject, source));
    } catch ({ name: error, message, at, path, step }) {
      outcomes[name] = { error, message, at, path, step };
    }
  }
  return outcomes;
}

/** `nextCore` says which core makes each step, and which joins it to those before it. */
const build = (steps, nextCore) =>
  steps.reduce((made, [name, ...args]) => {
    const core = nextCore();
    const step = ['keys', 'together', 'partsOf'].includes(name)
      ? core[name](...args.map((inner) => build(inner, nextCore)))
      : core.optic()[name](...args);
    return nextCore().optic().compose(made).compose(step);
  }, nextCore().optic());

const tree = {
  n: 1,
  kids: [
    { n: 2, kids: [{ n: 3, kids: [] }] },
    { n: null, kids: [] },
  ],
};
const rows = [
  { id: 1, home: { town: 'Vik' } },
  { id: 2, home: null },
];
const halve =
  ({ ok, err }) =>
  (n) =>
    n % 2 ? err('odd') : ok(n / 2);

/** Optics that the random ones lack. `a` makes the outer part, and `b` what is inside or after it. */
const EXAMPLES = [
  [
    'descendants',
    (a, b) => a.descendants(b.optic().focus('kids[*]')).compose(b.optic().prop('n')),
    tree,
  ],
  [
    'a refusal after descendants',
    (a, b) =>
      b
        .optic()
        .compose(a.descendants(a.optic().focus('kids[*]')))
        .focus('n.x'),
    tree,
  ],
  [
    'a refusal inside descendants',
    (a, b) => a.descendants(b.optic().focus('kids[*]')),
    { kids: [{ kids: 7 }] },
  ],
  [
    'descendants through keys of a tree',
    (a, b) => b.descendants(a.together(a.optic().focus('kids[*]'))).compose(a.keys()),
    tree,
  ],
  [
    'reshape',
    (a, b) =>
      a
        .optic()
        .at(0)
        .reshape({ x: b.optic().prop('home') })
        .compose(b.optic().focus('x.town')),
    rows,
  ],
  [
    'a refusal after reshape',
    (a, b) =>
      b
        .optic()
        .each()
        .compose(a.optic().reshape({ x: a.optic().prop('home') }))
        .focus('x.town'),
    rows,
  ],
  [
    'a refusal inside reshape',
    (a, b) =>
      a
        .optic()
        .each()
        .reshape({ x: b.optic().focus('home.town') }),
    rows,
  ],
  [
    'keys of a reshaped value',
    (a, b) =>
      b
        .optic()
        .at(0)
        .reshape({ x: b.optic().prop('id') })
        .compose(a.keys()),
    rows,
  ],
  ['fromPath', (a) => a.fromPath(['a', 0, 'b']), {}],
  ['lensesFor', (a) => a.lensesFor().n, tree],
  ['compile', (a) => a.entries.compile.compile(a.optic().focus('kids[*].n')), tree],
  ['to', (a) => a.optic().to((list) => list.length), rows],
  [
    'mapError',
    (a, b) =>
      b
        .optic()
        .compose(
          a
            .optic()
            .at(9)
            .mapError((miss) => miss.step),
        )
        .mapError((step) => `no ${step}`),
    rows,
  ],
  [
    'iso',
    (a, b) =>
      a
        .iso(
          (n) => n + 1,
          (n) => n - 1,
        )
        .compose(
          b.iso(
            (n) => n * 2,
            (n) => n / 2,
          ),
        ),
    4,
  ],
  ['fallibleIso', (a) => a.fallibleIso(halve(a), halve(a)), 3],
  ['prism', (a) => a.prism(halve(a), (n) => n * 2), 3],
  [
    'lens',
    (a) =>
      a.lens(
        (n) => -n,
        (n) => -n,
      ),
    3,
  ],
  ['traversal', (a) => a.traversal(same, (change, list) => list.map(change)), [1, 2]],
  ['getter', (a) => a.getter(String), 3],
  ['partialGetter', (a) => a.partialGetter(halve(a)), 4],
  ['fold', (a) => a.fold(Object.keys), tree],
  ['setter', (a) => a.setter((part, whole) => [whole, part]), 3],
  ['optionalText', (a, b) => a.entries.text.optionalText(b.entries.text.numberText('en')), '1.5'],
  [
    'a Ramda lens',
    (a, b) => a.entries.ramda.fromRamda(a.entries.ramda.toRamda(b.optic().prop('n'))),
    tree,
  ],
];

test('there is a released build to test against', () => {
  expect(RELEASED.map(([version]) => version)).toContain('1.1.0');
  for (const [, released] of RELEASED) expect(released.optic).not.toBe(today.optic);
});

describe.each(RELEASED)('beside %s', (_, released) => {
  test('a random optic does the same, whichever core makes each step and whichever runs it', () =>
    forAllAsync(
      fc.tuple(
        scenarios({ lawful: false }),
        fc.infiniteStream(fc.noBias(fc.constantFrom(today, released))),
        fc.nat(2),
      ),
      async ([{ source, steps }, cores, overshoot]) => {
        // Steps beyond the data are refused, and the keys of that error pass through every step.
        const all = [...steps, ...times(overshoot, () => ['each'])];
        const change = FITTING_CHANGES[lastMoveOf(all)] ?? ((value) => [value]);
        const mixed = build(all, () => cores.next().value);
        const expected = await outcomesOf(
          today,
          build(all, () => today),
          source,
          change,
        );
        expect(await outcomesOf(today, mixed, source, change)).toEqual(expected);
        expect(await outcomesOf(released, mixed, source, change)).toEqual(expected);
      },
      2000,
    ));

  describe.each([
    ['its optics, in this core', released, today],
    ["this core's optics, in it", today, released],
  ])('%s', (_, maker, runner) => {
    test.each(EXAMPLES)('%s', async (_, make, source) => {
      const expected = await outcomesOf(runner, make(runner, runner), source);
      expect(await outcomesOf(runner, make(maker, maker), source)).toEqual(expected);
      expect(await outcomesOf(runner, make(maker, runner), source)).toEqual(expected);
      expect(await outcomesOf(runner, make(runner, maker), source)).toEqual(expected);
    });

    test('are optics, which the object from lensesFor is not', () => {
      expect(runner.isOptic(maker.optic())).toBe(true);
      expect(runner.isOptic(maker.lensesFor())).toBe(false);
    });

    test('lead to one Focus of a store', () => {
      const store = runner.entries.store.lay(rows);
      const first = (core) => store.focus(core.optic().findBy('id', 1).prop('home'));
      expect(first(maker)).toBe(first(runner));
    });

    test('routes and union lenses cross too', () => {
      const { all, compose, matching } = maker.entries.pointfree;
      const towns = compose(
        matching(({ home }) => home),
        'home',
        all,
      );
      expect(runner.entries.pointfree.get(towns)(rows)).toEqual([{ town: 'Vik' }]);
      expect(runner.entries.pointfree.get({ ...towns })(rows)).toEqual([{ town: 'Vik' }]);

      const town = maker.entries.union.getLens()('town');
      expect(runner.entries.union.isUnionLens(town)).toBe(true);
      expect(runner.entries.union.getLens()('city').compose(town).get(rows[0].home)).toBe('Vik');
    });

    test('an error of the user passes untouched', () => {
      const mine = Object.freeze({ o: 1, lastKey: 2 });
      const subject = runner.optic().compose(maker.together(maker.optic().each()));
      const fail = () => {
        throw mine;
      };
      expect(() => subject.modify(fail, [1])).toThrow(expect.toSatisfy((it) => it === mine));
    });

    test('the longest optic and the longest path do not overflow the stack', () => {
      const nested = times(1000, same).reduce((inner) => [inner], 1);
      const longest = runner.optic().compose(maker.optic().focus('[*]'.repeat(1000)));
      expect(longest.getAll(longest.set(2, nested))).toEqual([2]);

      const chain = times(9000, same).reduce((next) => ({ next }), { last: 1 });
      const end = runner.descendants(runner.optic().focus('next?')).when(({ last }) => last);
      expect(runner.locate(end.compose(maker.keys()), chain)[0][0]).toHaveLength(9001);
    });
  });

  test("its optics work in today's Redux and forms", () => {
    const town = released.optic().findBy('id', 1).focus('home.town');
    const lens = new LensGroup({ basePath: ['rows'], lenses: { town: { optic: town } } }).get(
      'town',
    );
    expect(lens.view(lensReducer()({ rows }, lens.set('Bru')))).toBe('Bru');

    function Town() {
      const { props } = useField(useFormStore({ defaultValues: rows }).field(town));
      return `${props.name} ${props.value}`;
    }
    expect(renderToString(createElement(Town))).toBe('[0].home.town Vik');
  });
});
