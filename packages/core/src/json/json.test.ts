import { forAll, thrownBy } from '@optics/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { portrait } from '../../test/support/data.js';
import { FITTING_CHANGES, lastMoveOf, scenarios } from '../../test/support/scenarios.js';
import {
  descendants,
  fromPath,
  isOptic,
  lens,
  optic,
  OpticError,
  opticFromJSON,
} from '../index.js';

const $ = optic();
const saved = (...steps) => ({ type: 'optic', version: 1, steps });
const nest = (levels, wrap, value) => (levels ? nest(levels - 1, wrap, wrap(value)) : value);

describe('round trips', () => {
  test('random optics read and write as before', () => {
    const savable = ({ steps }) => steps.flat(Infinity).every((arg) => typeof arg !== 'function');
    forAll(scenarios({ lawful: false }).filter(savable), ({ subject, source, steps }) => {
      const restored = opticFromJSON(JSON.stringify(subject));
      const wrap = FITTING_CHANGES[lastMoveOf(steps)] ?? ((value) => ({ a: value }));
      expect(restored.toJSON()).toEqual(subject.toJSON());
      expect(portrait(restored.modify(wrap, source), source)).toEqual(
        portrait(subject.modify(wrap, source), source),
      );
    });
  });

  test('nested optics, fromPath and narrow', () => {
    const subject = descendants($.focus('in[*]'))
      .narrow('on', true)
      .reshape({ ['__proto__']: fromPath(['at', 0]) })
      .prop('__proto__');
    expect(opticFromJSON(subject.toJSON()).set(5, { in: [{ on: true, in: [] }] })).toEqual({
      in: [{ on: true, in: [], at: [5] }],
    });
  });

  test('the deepest fallback that can be saved', () => {
    const fallback = nest(100, (inner) => [inner], 1);
    expect(opticFromJSON(JSON.stringify($.orElse(fallback)), 'Lens').get(null)).toEqual(fallback);
    expect(() => $.orElse([fallback]).toJSON()).toThrow('expected JSON');
  });
});

describe('toJSON refuses what would not come back the same', () => {
  const loop = {};
  loop.self = loop;
  const altered = [
    undefined,
    NaN,
    -0,
    1n,
    new Date(0),
    new Map(),
    new Array(1),
    { [Symbol()]: 1 },
    loop,
  ];

  test.each([
    $.when(Boolean),
    lens(String, String),
    $.at(0).mapError(String),
    $.prop(Symbol('key')),
    $.at({}),
    $.findBy('ref', {}),
    $.reshape({ x: lens(String, String) }),
    ...altered.map((fallback) => $.orElse(fallback)),
  ])('%s', (subject) => {
    expect(() => JSON.stringify(subject)).toThrow(/^toJSON '.*': step 1 .* expected JSON, found/);
  });
});

describe('opticFromJSON refuses', () => {
  test.each([
    [null, 0, 'expected an object with type "optic", found null'],
    [{ ...saved(), version: 2 }, 0, 'expected version 1, found 2'],
    [{ ...saved(), steps: {} }, 0, 'expected an array of steps'],
    [saved(['each'], 'each'), 1, 'steps[1] expected a step'],
    [saved(['toString']), 0, 'steps[0] expected one of the steps'],
    [saved(['when', 'x']), 0, 'found "when"'],
    [saved(['each'], ['each'], ['prop']), 2, 'expected 1 argument(s) for prop, found 0'],
    [saved(['entry', ['__proto__']]), 0, 'found Array'],
    [saved(['pick', 'a', null]), 0, 'expected a key, found null'],
    [saved(['reshape', { x: saved(['each']) }]), 0, 'reshape expected a Lens'],
    [saved(['each'], ['descendants', saved(['nope'])]), 1, 'steps[1] steps[0] expected one of'],
    [saved(['orElse', nest(101, (inner) => [inner], 1)]), 0, 'expected JSON'],
    [saved(...Array(1001).fill(['each'])), 0, 'at most 1000 steps'],
    [nest(101, (inner) => saved(['descendants', inner]), saved()), 0, 'at most 100 nested optics'],
    ['{"type": "optic",, }', 17, 'expected JSON at position 17'],
    ['['.repeat(1e6), 1e6, 'expected JSON at position 1000000'],
  ])('case %#', (json, position, message) => {
    const error = thrownBy(() => opticFromJSON(json));
    expect(error).toMatchObject({ name: 'OpticError', operation: 'opticFromJSON', position });
    expect(error.message).toMatch(/^opticFromJSON \S/);
    expect(error.message).toContain(message);
  });

  test('a weaker kind than was asked for', () => {
    expect(() => opticFromJSON($.focus('a[0]').toJSON(), 'Lens')).toThrow(
      'expected a Lens, found a[0]',
    );
    expect(() => opticFromJSON($.each().toJSON(), 'Prism')).toThrow('expected a Prism');
  });
});

describe('random text', () => {
  const valid = JSON.stringify(
    $.focus('a[-1]["\\n"]')
      .orElse({ n: [1.5e3, true, null] })
      .reshape({ x: $ }),
  );
  const damaged = fc
    .tuple(fc.nat(valid.length), fc.nat(3), fc.string({ maxLength: 2 }))
    .map(([at, cut, added]) => valid.slice(0, at) + added + valid.slice(at + cut));

  test('gives an optic, or an error with a position', () => {
    forAll(
      fc.oneof(damaged, fc.string(), fc.json()),
      (text) => {
        let outcome;
        try {
          outcome = opticFromJSON(text);
        } catch (error) {
          outcome = error;
        }
        if (isOptic(outcome)) return;
        expect(outcome).toBeInstanceOf(OpticError);
        expect(outcome.position).toBeLessThanOrEqual(text.length);
      },
      3000,
    );
  });

  test('a stray character between two tokens is found exactly', () => {
    forAll(fc.tuple(fc.jsonValue(), fc.nat()), ([value, choice]) => {
      const text = JSON.stringify([value], null, 1);
      const breaks = [...text.matchAll(/\n|$/g)];
      const at = breaks[choice % breaks.length].index;
      const error = thrownBy(() => opticFromJSON(`${text.slice(0, at)}@${text.slice(at)}`));
      expect(error.position).toBe(at);
    });
  });
});
