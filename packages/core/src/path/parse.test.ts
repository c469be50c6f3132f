import { forAll, thrownBy } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optic, OpticError } from '../index.js';

const stepsOf = (path) => optic().focus(path).toJSON().steps;

test.each([
  ['', []],
  ['.a', [['prop', 'a']]],
  ['a?.b', [['prop', 'a'], ['defined'], ['prop', 'b']]],
  ['?.[0][1]', [['defined'], ['at', 0], ['at', 1]]],
  ['a.0[-1][*]', [['prop', 'a'], ['at', 0], ['at', -1], ['each']]],
  [
    '["x.y"]["0"]["q\\"]"]',
    [
      ['prop', 'x.y'],
      ['prop', '0'],
      ['prop', 'q"]'],
    ],
  ],
  [
    'first name.007.größe',
    [
      ['prop', 'first name'],
      ['prop', '007'],
      ['prop', 'größe'],
    ],
  ],
  ['9007199254740993', [['at', '9007199254740993']]],
])('%j', (path, steps) => {
  expect(stepsOf(path)).toEqual(steps);
});

test.each([
  ['a..b', 1],
  ['a.', 1],
  ['a[', 1],
  ['a[b]', 1],
  ["a['b']", 1],
  ['a[01]', 1],
  ['a[-0]', 1],
  ['a[0]b', 4],
  ['a?b', 2],
  ['a]', 1],
  ['a.b["\\x"]', 3],
])('%j is refused at %i', (path, position) => {
  const error = thrownBy(() => optic().focus(path));
  expect(error).toMatchObject({ name: 'OpticError', operation: 'focus', position, found: path });
  expect(error.message).toContain(`at position ${position}`);
});

test('printing and parsing round-trip', () => {
  const key = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.nat().map(String));
  const step = fc.oneof(
    key.map((name) => ['prop', name]),
    fc.integer().map((index) => ['at', index]),
    fc.constantFrom(['each'], ['defined']),
  );
  forAll(
    fc.array(step),
    (steps) => {
      const made = steps.reduce((so, [name, ...args]) => so[name](...args), optic());
      expect(stepsOf(String(made))).toEqual(steps);
    },
    2000,
  );
});

test('a step with no path syntax prints as text that is refused, not misread', () => {
  const text = String(optic().prop('rows').findBy('id', 'a7').prop('name'));
  expect(text).toBe('rows[findBy("id", "a7")].name');
  expect(() => optic().focus(text)).toThrow('at position 4');
});

test('random text gives an optic, or an error with a position', () => {
  const pieces = fc.constantFrom(...'ab01-.[]*?"\\ ', '[0]', '["', '"]');
  forAll(
    fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: 'binary' })),
    (text) => {
      let steps;
      try {
        steps = stepsOf(text);
      } catch (error) {
        expect(error).toBeInstanceOf(OpticError);
        expect(error.position).toBeLessThan(text.length);
        // Everything before the position is a path.
        steps = stepsOf(text.slice(0, error.position));
      }
      expect(steps).toBeInstanceOf(Array);
    },
    3000,
  );
});
