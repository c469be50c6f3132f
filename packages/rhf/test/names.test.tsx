import * as original from '@hookform/lenses';
import { optic } from '@optics/core';
import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { createFormControl } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import * as compat from '../src/compat/index.js';
import { createLensesCache, LensCore } from '../src/index.js';

const { control } = createFormControl();
const rootOf = (library) => library.LensCore.create(control, new library.LensesStorage(control));
const nameOf = (lens) => lens.interop().name;

describe('generated chains of focus and reflect', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const path = fc.array(key, { minLength: 1, maxLength: 2 });
  const mapping = (names) => fc.dictionary(names, path, { minKeys: 1 });
  const shapeWith = (map) => (dictionary, lens) =>
    Object.fromEntries(
      Object.entries(map).map(([name, keys]) => [
        name,
        keys.length > 1 ? lens.focus(keys.join('.')) : dictionary[keys[0]],
      ]),
    );
  const follow = (library, chain) =>
    nameOf(
      chain.reduce(
        (lens, [kind, arg]) =>
          kind === 'focus'
            ? lens.focus(arg.join('.'))
            : lens.reflect(
                kind === 'object' ? shapeWith(arg) : (...args) => [shapeWith(arg)(...args)],
              ),
        rootOf(library),
      ),
    );
  const focus = (keys) => ['focus', keys];

  test('agree with @hookform/lenses on one reshape', () => {
    const chains = fc
      .tuple(
        path,
        fc.constantFrom('object', 'list'),
        mapping(fc.constantFrom('x', 'y')),
        fc.constantFrom('x', 'y'),
        fc.array(key, { maxLength: 2 }),
      )
      .map(([before, kind, map, name, after]) => [
        focus(before),
        [kind, map],
        focus([...(kind === 'list' ? [2] : []), name, ...after]),
      ]);
    forAll(chains, (chain) => expect(follow(compat, chain)).toBe(follow(original, chain)), 1000);
  });

  test('agree with a model on any number, where @hookform/lenses does not', () => {
    // The model works backwards: each reshape rewrites the keys that are asked of it.
    const model = (chain) =>
      chain
        .reduceRight((asked, [kind, arg]) => {
          if (kind === 'focus') return [...arg, ...asked];
          const at = kind === 'list' ? 1 : 0;
          return asked.toSpliced(at, 1, ...(arg[asked[at]] ?? asked.slice(at, at + 1)));
        }, [])
        .join('.');
    const reshapes = (kind) =>
      fc.array(
        mapping(key).map((map) => [kind, map]),
        { maxLength: 2 },
      );
    const level = fc.oneof(
      fc.tuple(reshapes('object'), key).map(([all, name]) => [...all, focus([name])]),
      fc
        .tuple(reshapes('list'), fc.nat(2), key)
        .map(([all, index, name]) => [...all, focus([index, name])]),
    );
    let wrongThere = 0;
    forAll(
      fc.array(level, { minLength: 1, maxLength: 3 }).map((levels) => levels.flat()),
      (chain) => {
        expect(follow(compat, chain)).toBe(model(chain));
        if (follow(original, chain) !== model(chain)) wrongThere++;
      },
      1000,
    );
    expect(wrongThere).toBeGreaterThan(0);
  });
});

describe.each([
  [
    'the root',
    () => LensCore.create(control, createLensesCache()),
    (lens, describe) => lens.reflect(describe),
  ],
  [
    '/compat',
    () => rootOf(compat),
    (lens, describe) => lens.reflect((_, subject) => describe(subject)),
  ],
])('%s', (_, create, reflect) => {
  test('reshaping twice still names the first field', () => {
    const once = reflect(create(), (l) => ({ bar: l.focus('foo') }));
    expect(nameOf(reflect(once, (l) => ({ baz: l.focus('bar') })).focus('baz'))).toBe('foo');
  });

  test('a reshape affects no other lens', () => {
    const root = create();
    const before = root.focus('name');
    const reshaped = reflect(root, (l) => ({ name: l.focus('other') }));
    expect([reshaped.focus('name'), before, root.focus('name')].map(nameOf)).toEqual([
      'other',
      'name',
      'name',
    ]);
  });

  test('a dotted focus equals the steps, through nested objects', () => {
    const reshaped = reflect(create().focus('a'), (l) => ({ outer: { inner: l.focus('b') } }));
    expect(reshaped.focus('outer.inner.c')).toBe(reshaped.focus('outer').focus('inner').focus('c'));
    expect(nameOf(reshaped.focus('outer.inner.c'))).toBe('a.b.c');
  });

  test('arrays of arrays', () => {
    const grid = reflect(create().focus('grid'), (line) => [
      reflect(line, (cell) => [{ text: cell.focus('v') }]),
    ]);
    expect(nameOf(grid.focus('1.2.text'))).toBe('grid.1.2.v');
  });

  test('lenses are cached, those of an inline reflect too', () => {
    const root = create();
    const shaped = (key) => reflect(root.focus('rows'), (l) => [{ x: l.focus(key) }]);
    expect(root.focus('a.0')).toBe(root.focus('a').focus(0));
    expect(shaped('a')).toBe(shaped('a'));
    expect(shaped('a')).not.toBe(shaped('b'));
    for (const method of ['narrow', 'defined', 'cast']) expect(root[method]('tag', 1)).toBe(root);
  });

  test('a core optic is a path, if it has a fixed one', () => {
    expect(create().focus(optic().focus('a?.b[1]')).interop()).toStrictEqual({
      control,
      name: 'a.b.1',
    });
    expect(() => create().focus(optic().focus('a[*]'))).toThrow(
      "expected an optic with a fixed path, found 'a[*]': use prop",
    );
    expect(() => create().focus(optic().prop('a.b'))).toThrow('cannot name the key a.b');
  });

  test('misuse', () => {
    expect(() => create().set({})).toThrow('set needs the whole form: call useLens(form)');
    expect(() => reflect(create(), () => ({ a: 'a' }))).toThrow(
      'expected lenses, or objects of them, found a',
    );
    expect(() => LensCore.create({})).toThrow('expected the control from useForm');
  });
});

test('join', () => {
  const root = LensCore.create(control);
  const joined = root.focus('a.b').join(root.focus('a.c'), (b, c) => ({ x: b.focus('n'), y: c }));
  expect([joined, joined.focus('x'), joined.focus('y.m')].map(nameOf)).toEqual([
    'a',
    'a.b.n',
    'a.c.m',
  ]);
});

test('toCompat and fromCompat keep the shape and the identity', () => {
  const lens = LensCore.create(control).reflect((l) => ({ x: l.focus('a') }));
  const converted = compat.toCompat(lens);
  expect(nameOf(converted.reflect(({ x }) => ({ y: x })).focus('y'))).toBe('a');
  expect(
    [compat.toCompat(lens), compat.fromCompat(converted)].map(
      (it, n) => it === [converted, lens][n],
    ),
  ).toEqual([true, true]);
});

describe('lenses of two forms', () => {
  const otherControl = createFormControl().control;
  const mix = (library) => {
    const other = library.LensCore.create(otherControl, new library.LensesStorage(otherControl));
    return (root) =>
      root.reflect(({ a }) => ({
        mine: a,
        far: { theirs: other.focus('b') },
        same: other.focus('a'),
      }));
  };

  test('the root entry point refuses to mix them', () => {
    expect(() =>
      LensCore.create(control).reflect(() => ({ a: LensCore.create(otherControl) })),
    ).toThrow('two forms');
  });

  test.each([
    ['@hookform/lenses', original],
    ['/compat', compat],
  ])('in %s, each keeps its own control', (_, library) => {
    const mixed = mix(library)(rootOf(library));
    const bindings = ['mine', 'same', 'far.theirs.c'].map((path) => mixed.focus(path).interop());
    expect(bindings.map((it) => [it.name, it.control === otherControl])).toEqual([
      ['a', false],
      ['a', true],
      ['b.c', true],
    ]);
  });

  test('a mixed shape is cached, and apart from one with the same names', () => {
    const [root, mixed] = [rootOf(compat), mix(compat)];
    const unmixed = root.reflect(({ a, b }) => ({ mine: a, far: { theirs: b }, same: a }));
    expect([mixed(root) === mixed(root), mixed(root) === unmixed]).toEqual([true, false]);
  });
});
