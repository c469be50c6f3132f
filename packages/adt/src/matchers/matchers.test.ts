import { forAll } from '@optics/testing';
import fc from 'fast-check';
import * as original from 'ts-adt';
import * as originalMakers from 'ts-adt/MakeADT';
import { expect, test } from 'vitest';
import * as ours from '../index.js';
import * as ourMakers from './make-adt.js';

const TAGS = ['ferry', 'tram', 'bus', ''];
const handlersFor = (tags) => Object.fromEntries(tags.map((tag) => [tag, (value) => [tag, value]]));
const otherwise = (value) => ['otherwise', value];

test('agrees with ts-adt', () => {
  const cases = fc.record({
    key: fc.constantFrom('_type', 'kind', '_tag'),
    tag: fc.constantFrom(...TAGS),
    some: fc.subarray(TAGS),
    load: fc.jsonValue(),
  });
  forAll(cases, ({ key, tag, some, load }) => {
    const value = { [key]: tag, load };
    const outcomes = (root, makers) => {
      const [match, matchP, matchI, matchPI] =
        key === '_type'
          ? [root.match, root.matchP, root.matchI, root.matchPI]
          : makers.makeMatchers(key);
      const refinement = key === '_type' ? root.refinement : makers.makeRefinement(key);
      return [
        match(handlersFor(TAGS))(value),
        matchI(value)(handlersFor(TAGS)),
        matchP(handlersFor(some), otherwise)(value),
        matchPI(value)(handlersFor(some), otherwise),
        refinement(...some)(value),
      ];
    };
    expect(outcomes(ours, ourMakers)).toEqual(outcomes(original, originalMakers));
  });
});

test('exports all that ts-adt does', () => {
  const names = (module) =>
    Object.keys(module).filter(
      (name) => !['default', 'module.exports', '__esModule'].includes(name),
    );
  expect(names(ours)).toEqual(
    expect.arrayContaining([...names(original), ...names(originalMakers)]),
  );
  expect(names(ourMakers).sort()).toEqual(names(originalMakers).sort());
});

test.each(['toString', 'constructor', '__proto__'])(
  'the tag %s is never handled by inheritance',
  (_type) => {
    expect(ours.matchP({}, () => 'otherwise')({ _type })).toBe('otherwise');
    expect(ours.matchPI({ _type })({}, () => 'otherwise')).toBe('otherwise');
    expect(() => ours.matchI({ _type })({ bus: () => 1 })).toThrow(
      `no handler for the tag "${_type}"; it has bus`,
    );
    expect(ours.match({ [_type]: () => 'own' })({ _type })).toBe('own');
  },
);

test('a value with no tag is an error that says so', () => {
  expect(() => ours.match({})(null)).toThrow(
    'expected a value with a tag under "_type", found null',
  );
  expect(() => ours.match({})({ kind: 'bus' })).toThrow('a tag under "_type"');
});

test('a handler is called on its table, and one that is undefined counts as missing', () => {
  const handlers = {
    bus() {
      return this.tram();
    },
    tram: () => 'rails',
    ferry: undefined,
  };
  const matcher = ours.matchP(handlers, () => 'otherwise');
  expect([matcher({ _type: 'bus' }), matcher({ _type: 'ferry' })]).toEqual(['rails', 'otherwise']);
});

test('a tag may be a number or a boolean, also a falsy one', () => {
  const handlers = { 0: () => 'zero', 1: () => 'one', true: () => 'yes', false: () => 'no' };
  const values = [0, 1, true, false].map((_type) => ({ _type }));
  expect(values.map(ours.match(handlers))).toEqual(['zero', 'one', 'yes', 'no']);
  expect(values.filter(ours.refinement(false))).toEqual([{ _type: false }]);
});
