// Records with many keys are copied another way, which must keep the same rules.
import { describe, expect, test } from 'vitest';
import { MAX_SPREAD_KEYS } from '../src/data/records.js';
import { fromPath, optic } from '../src/index.js';
import { portrait } from './support/data.js';
import { DELETE, modelModify } from './support/model.js';
import { PATHS } from './support/paths.js';

const $ = optic();

class Ledger {
  set k1(_) {
    throw new Error('the setter must not run');
  }
}

function wideRecord(prototype, ...moreKeys) {
  const entries = Array.from({ length: MAX_SPREAD_KEYS }, (_, n) => [`k${n}`, { n }]);
  const odd = ['__proto__', 'toString', '7', ...moreKeys].map((key) => [key, { n: -1 }]);
  const record = Object.fromEntries([...entries, ...odd]);
  return Object.freeze(Object.setPrototypeOf(record, prototype));
}

describe.each(PATHS)('%s', (_, prepare) => {
  describe.each([
    ['a plain record', Object.prototype],
    ['a record with no prototype', null],
    ['an instance', Ledger.prototype],
    ['a record with a symbol key', Object.prototype, Symbol('mark')],
  ])('%s', (_, ...recipe) => {
    const source = wideRecord(...recipe);
    const expectAsModel = (result, step, change) =>
      expect(portrait(result, source)).toEqual(
        portrait(modelModify([step], change, source), source),
      );

    test.each(['k1', 'new', '__proto__', 'constructor', '7'])('the key %s', (key) => {
      expectAsModel(prepare($.at(key)).set(5, source), ['at', key], () => 5);
      expectAsModel(prepare($.entry(key)).set(5, source), ['entry', key], () => 5);
      expectAsModel(prepare(fromPath([key])).set(5, source), ['prop', key], () => 5);
      expectAsModel(prepare($.entry(key)).set(undefined, source), ['at', key], () => DELETE);
    });

    test('every key', () => {
      const change = (row) => (row.n % 2 ? row : row.n);
      expectAsModel(prepare($.each()).modify(change, source), ['each'], change);
    });
  });

  test('keys that are not enumerable are dropped, as by a spread', () => {
    const source = Object.defineProperties({ ...wideRecord(null) }, { hidden: { value: 1 } });
    const result = prepare($.at('k1')).set(5, source);
    expect(Reflect.ownKeys(result)).toEqual(Reflect.ownKeys({ ...source }));
  });
});
