import { deepFreeze, forAll } from '@optics/testing';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { anyData, KEYS, portrait } from '../../test/support/data.js';
import { err, fromPath, ok, optic, prism, setter } from '../index.js';
import { compile } from './index.js';

afterEach(() => vi.unstubAllGlobals());

test('agrees with the engine on optics that need not fit the data, errors included', () => {
  const key = fc.constantFrom('a', 'b', 'a', 'b', 0, 1, -1, 'length', ...KEYS);
  const odd = (value, at) => typeof value !== 'number' && at !== 1;
  const head = prism(
    (list) => (list?.[0] === undefined ? err('none') : ok(list[0])),
    (first) => [first],
  );
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('prop', 'prop', 'at', 'entry', 'pick'), key),
    key.map((name) => ['compose', fromPath([name])]),
    fc.tuple(
      fc.constantFrom('findBy', 'narrow', 'atOrElse'),
      key,
      fc.constantFrom(1, undefined, NaN),
    ),
    fc.constantFrom(
      ['each'],
      ['each'],
      ['defined'],
      ['orElse', deepFreeze({ a: 0 })],
      ['filter', odd],
      ['find', odd],
      ['when', odd],
      ['compose', head],
      ['to', Array.of],
    ),
  );
  const source = fc.oneof(
    anyData,
    fc.jsonValue({ maxDepth: 3 }).map((a) => deepFreeze({ a, b: [a, { a: 1, b: 0 }, { a }] })),
  );
  const change = fc.constantFrom(
    (a) => a,
    () => undefined,
    () => -0,
    () => NaN,
    (a) => ({ a }),
  );

  forAll(
    fc.tuple(fc.array(step, { maxLength: 4 }), fc.boolean(), source, change),
    ([steps, endsInSetter, data, f]) => {
      const chain = steps.reduce((made, [name, ...args]) => made[name](...args), optic().prop('b'));
      const subject = endsInSetter ? chain.compose(setter((a) => [a])) : chain;
      const outcomes = (it) =>
        [
          it.get,
          it.preview,
          it.getAll,
          (s) => it.set(f(1), s),
          (s) => it.set(f(1))(s),
          (s) => it.modify(f, s),
          (s) => it.modify(f)(s),
        ].map((run) => {
          try {
            return portrait(run(data), data);
          } catch (error) {
            return `${error.name}: ${error.message}`;
          }
        });
      expect(outcomes(compile(subject))).toEqual(outcomes(subject));
    },
    4000,
  );
});

test('keeps what an array or object has, and refuses what the engine refuses', () => {
  const mark = Symbol('mark');
  expect(compile(optic().each()).set(0, Object.assign([1], { [mark]: 'kept' }))[mark]).toBe('kept');
  expect(() => compile(optic().prop('a')).set(2, { a: 1, [Symbol.toStringTag]: 'Odd' })).toThrow(
    'found Odd',
  );
  expect(() => compile(optic()).modify(1, 1)).toThrow('modify expected a function');
});

test('is the same optic in every other way', () => {
  const original = optic().focus('a[0]');
  const compiled = compile(original);
  expect([String(compiled), compiled.path, compiled.toJSON()]).toEqual([
    String(original),
    original.path,
    original.toJSON(),
  ]);
  expect(compiled.prop('b').preview({ a: [{ b: 1 }] })).toBe(1);
  expect(compiled.remove({ a: [1] })).toEqual({ a: [] });
  expect(compiled.set).not.toBe(original.set);
});

test('no key or value enters the source, and no two sources are equal', () => {
  const sources = [];
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct: (real, args) => (sources.push(args.join()), new real(...args)),
    }),
  );
  const text = `'"\`); throw 'PLANTED' //`;
  const subject = optic()
    .prop(text)
    .findBy(text, text)
    .narrow(text, text)
    .entry('PLANTED')
    .orElse(text);
  for (const compiled of [compile(subject), compile(subject)])
    expect(compiled.preview({ [text]: [{ [text]: text }] })).toBe(text);
  expect(new Set(sources).size).toBe(2);
  expect(sources.join()).not.toContain('PLANTED');
});
