import { describe, expect, test } from 'vitest';
import { map } from '../src/compat/pointfree/index.js';
import { fromPath, optic, OpticError } from '../src/index.js';
import { PATHS } from './support/paths.js';

const $ = optic();
const REFUSAL = 'expected a collection whose copy would show the write';

/** A subclass that passes these methods on to the collection that `inner` finds. */
function forwarding(Base, inner) {
  for (const method of ['get', 'has', 'entries', 'values']) {
    Base.prototype[method] = function (key) {
      return inner(this)[method](key);
    };
  }
  return new Base();
}

class Secretive extends Map {
  #entries = new Map([['a', 1]]);
  static inner = (instance) => instance.#entries;
}

const MAPS = {
  'in a field': forwarding(
    class extends Map {
      kept = new Map([['a', 1]]);
    },
    (instance) => instance.kept,
  ),
  'in a private field': forwarding(Secretive, Secretive.inner),
  'in a field of a class that is no Map': forwarding(
    class {
      kept = new Map([['a', 1]]);
      [Symbol.toStringTag] = 'Map';
    },
    (instance) => instance.kept,
  ),
  'behind methods that are bound to it': new (class extends Map {
    get = (key) => super.get(key);
    has = (key) => super.has(key);
  })([['a', 1]]),
};

describe.each(PATHS)('%s', (_, prepare) => {
  test.each(Object.entries(MAPS))('a Map with its entries %s is refused', (_, source) => {
    expect(prepare($.at('a')).preview(source)).toBe(1);
    for (const way of [$.at('a'), $.entry('new'), fromPath(['a']), $.each(), $.find(Boolean)]) {
      expect(() => prepare(way).set(5, source)).toThrow(REFUSAL);
    }
    expect(() => prepare($.at('a')).remove(source)).toThrow(OpticError);
    expect(prepare($.at('a')).set(1, source)).toBe(source);
  });

  test('a Set with its members in a field is refused', () => {
    class Roster extends Set {
      kept = new Set([1, 2]);
    }
    const source = forwarding(Roster, (instance) => instance.kept);
    expect(() => prepare($.each()).modify((n) => n * 10, source)).toThrow(REFUSAL);
    expect(() => prepare($.find((n) => n === 1)).remove(source)).toThrow(REFUSAL);
  });
});

test('a Map that respells its keys takes only the writes that it would show', () => {
  class LowerCase extends Map {
    has(key) {
      return super.has(key.toLowerCase());
    }
    get(key) {
      return super.get(key.toLowerCase());
    }
  }
  const source = new LowerCase([['etag', 1]]);
  expect($.at('etag').set(2, source).get('ETag')).toBe(2);
  expect(() => $.at('ETag').set(2, source)).toThrow(REFUSAL);
  expect(() => $.at('ETag').remove(source)).toThrow(REFUSAL);
});

test('a Map that lists its keys from a field takes no new one', () => {
  class Ordered extends Map {
    order = ['a'];
    entries() {
      return this.order.map((key) => [key, this.get(key)]).values();
    }
  }
  const source = new Ordered([['a', 1]]);
  expect([...$.at('a').set(2, source).entries()]).toEqual([['a', 2]]);
  expect(() => $.entry('b').set(2, source)).toThrow(REFUSAL);
});

test('a subclass that only adds to its methods is copied', () => {
  class Tally extends Map {
    get(key) {
      return super.get(key) ?? 0;
    }
  }
  const result = $.entry('b').set(2, $.at('a').remove(new Tally([['a', 1]])));
  expect([result.get('a'), result.get('b'), result.size]).toEqual([0, 2, 1]);
});

test('a subclass that hands out copies of its values is copied', () => {
  class Defensive extends Map {
    get(key) {
      return { ...super.get(key) };
    }
  }
  expect(
    $.at('a')
      .prop('n')
      .set(2, new Defensive([['a', { n: 1 }]]))
      .get('a'),
  ).toEqual({ n: 2 });
});

test('a subclass that rounds its values takes a write that it reads as the old value', () => {
  class Whole extends Map {
    get(key) {
      return Math.round(super.get(key));
    }
  }
  expect([...$.at('a').set(1.2, new Whole([['a', 1]]))]).toEqual([['a', 1.2]]);
});

test('a subclass that remembers what it gave in a field is refused', () => {
  class Remembering extends Map {
    given = {};
    get(key) {
      return (this.given[key] ??= super.get(key));
    }
  }
  expect(() => $.at('a').set(2, new Remembering([['a', 1]]))).toThrow(REFUSAL);
});

test('a cache that reorders itself on a read keeps its order', () => {
  class Recent extends Map {
    get(key) {
      const value = super.get(key);
      this.delete(key);
      this.set(key, value);
      return value;
    }
  }
  const source = new Recent(Object.entries({ a: 1, b: 2 }));
  expect([
    ...$.find((n) => n === 1)
      .set(5, source)
      .keys(),
  ]).toEqual(['a', 'b']);
  expect([...source.keys()]).toEqual(['a', 'b']);
});

test('the refusal says where it happened', () => {
  const source = MAPS['in a field'];
  expect(() => $.prop('m').at('a').set(5, { m: source })).toThrow(
    `set 'm[at("a")]': step 2 '[at("a")]' ${REFUSAL}, found Map`,
  );
  expect(() => map((n) => n + 1)(source)).toThrow(`map ${REFUSAL}`);
});
