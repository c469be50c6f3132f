import { deepFreeze, thrownBy, times } from '@optics/testing';
import { describe, expect, test } from 'vitest';
import { OpticError } from '../index.js';
import { merge, revert } from './index.js';

/** The value and the paths of the conflicts. It must not matter whether the sides share structure. */
function merged(base, mine, theirs, options?) {
  const { value, conflicts } = merge(...[base, mine, theirs].map(deepFreeze), options);
  const copies = [base, mine, theirs].map((side) => structuredClone(side));
  expect(merge(...copies, options)).toEqual({ value, conflicts });
  return [value, conflicts.map(({ path }) => path.join('.'))];
}

const rows = (text) => [...text].map((id) => ({ id }));

describe('objects, Maps and Sets', () => {
  test.each([
    ['other keys', { a: 0, b: 0 }, { a: 1, b: 0 }, { a: 0 }, { a: 1 }, []],
    ['the same change', { a: [0] }, { a: [1] }, { a: [1] }, { a: [1] }, []],
    ['two changes of one value', 0, 1, 2, 1, ['']],
    ['a key that I remove and they change', { a: 0 }, {}, { a: 1 }, {}, ['a']],
    ['a key that they remove and I change', { a: 0 }, { a: 1 }, {}, { a: 1 }, ['a']],
    ['an object that both add', {}, { a: { b: 1 } }, { a: { c: 2 } }, { a: { b: 1, c: 2 } }, []],
    ['a change of type', { a: { n: 1 } }, { a: null }, { a: { n: 2 } }, { a: null }, ['a']],
    ['NaN', { a: NaN, b: 0 }, { a: NaN, b: 1 }, { a: 1, b: 0 }, { a: 1, b: 1 }, []],
    ['Dates', [new Date(0)], [new Date(0), 1], [new Date(5)], [new Date(5), 1], []],
    [
      'undefined in a Set',
      new Set([undefined, 1]),
      new Set([1]),
      new Set([undefined, 2]),
      new Set([2]),
      [],
    ],
    ['Sets', new Set('abc'), new Set('bcx'), new Set('aby'), new Set('bxy'), []],
    [
      'Sets of objects',
      new Set([{ n: 1 }, { n: 2 }]),
      new Set([{ n: 2 }, { n: 3 }]),
      new Set([{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }]),
      new Set([{ n: 2 }, { n: 3 }, { n: 4 }]),
      [],
    ],
    [
      'Maps',
      new Map(Object.entries({ a: 1, b: 1, d: 1 })),
      new Map(Object.entries({ a: 2, b: 1, d: 2 })),
      new Map(Object.entries({ a: 1, d: 3, c: undefined })),
      new Map(Object.entries({ a: 2, d: 2, c: undefined })),
      ['d'],
    ],
  ])('%s', (_, base, mine, theirs, value, paths) => {
    expect(merged(base, mine, theirs)).toEqual([value, paths]);
  });

  test('a conflict has all three sides, and its path in the value', () => {
    const side = (name, ...first) => ({ boats: [...first, { id: 1, name }] });
    expect(merge(side('Tern'), side('Auk'), side('Skua', { id: 2 })).conflicts).toEqual([
      { path: ['boats', 1, 'name'], base: 'Tern', mine: 'Auk', theirs: 'Skua' },
    ]);
  });

  test('an instance is one value, and its `equals` counts', () => {
    class Knots {
      constructor(speed, note) {
        Object.assign(this, { speed, note });
      }
      equals(other) {
        return this.speed === other.speed;
      }
    }
    const [base, mine] = [new Knots(1, 'a'), new Knots(2, 'a')];
    expect(merge(base, mine, new Knots(1, 'b'))).toEqual({ value: mine, conflicts: [] });
    expect(merge(base, mine, new Knots(3, 'a')).conflicts).toHaveLength(1);
  });

  test('__proto__ is an ordinary key, and symbol keys and a missing prototype stay', () => {
    const tag = Symbol();
    const mine = Object.assign(Object.create(null), { a: 1, [tag]: 2 });
    const { value } = merge({}, mine, JSON.parse('{"__proto__":{"isAdmin":true}}'));
    expect([value.isAdmin, Reflect.ownKeys(value)]).toEqual([undefined, ['a', '__proto__', tag]]);
    expect(Object.getPrototypeOf(value)).toBeNull();
  });

  test('keys in another order are no change, so a row that I removed stays away', () => {
    expect(merged([{ n: 0, id: 1 }], [], [{ id: 1, n: 0 }])).toEqual([[], []]);
  });
});

describe('rows', () => {
  test.each([
    ['', 'x', 'ab', 'xab'],
    ['ab', 'xab', 'aby', 'xaby'],
    ['abc', 'ac', 'abcd', 'acd'],
    ['abc', 'cba', 'abcd', 'cbad'],
    ['abc', 'axbc', 'cba', 'cbax'],
    ['abc', 'bc', 'ab', 'b'],
    ['a', 'ax', 'ayxz', 'ayxz'],
    ['abcdef', 'bcadef', 'abcfde', 'bcafde'],
    ['abc', 'abcx', 'cab', 'cabx'],
    ['abc', 'bca', 'bcay', 'bcay'],
  ])('%j became %j here and %j there', (base, mine, theirs, result) => {
    expect(merged(rows(base), rows(mine), rows(theirs))).toEqual([rows(result), []]);
  });

  test('a row that both move is at mine, with a conflict', () => {
    expect(merged(rows('abcde'), rows('bcade'), rows('bcdea'))).toEqual([rows('bcade'), ['2']]);
  });

  test('a row that one side removed and the other edited stays, and so do its parents', () => {
    const shelf = (n) => ({ shelves: [{ id: 's', jars: [{ id: 1, n }] }] });
    const edited = shelf(1);
    expect(merged(shelf(0), { shelves: [] }, edited)).toEqual([edited, ['shelves.0']]);
    expect(merged(shelf(0), edited, { shelves: [] })).toEqual([edited, ['shelves.0']]);
    expect(merged(shelf(0), {}, edited)).toEqual([edited, ['shelves']]);
  });

  test("a new row with no id is never taken for someone else's", () => {
    const [anna, ann] = [
      { id: null, name: 'Anna' },
      { id: 5, name: 'Ann' },
    ];
    expect(merged([], [anna], [ann])).toEqual([[anna, ann], []]);
  });

  test('ids that repeat, or are objects', () => {
    const row = (id, a, b = 0) => ({ id, a, b });
    expect(
      merged([row(0, 'x'), row(0, 'y')], [row(0, 'y')], [row(0, 'x'), row(0, 'y', 1)]),
    ).toEqual([[row(0, 'y', 1)], []]);
    const [one, two] = [{ n: 1 }, { n: 2 }];
    expect(
      merged([row(one, 0), row(two, 0)], [row(two, 1), row(one, 0)], [row(two, 0, 1)]),
    ).toEqual([[row(two, 1, 1)], []]);
  });

  test('rowKey is a property, or one for each path', () => {
    const order = (lines, questions) => ({ lines, sections: [{ id: 1, questions }] });
    const pair = (key, a, b) => [
      { [key]: 'a', ...a },
      { [key]: 'b', ...b },
    ];
    const all = (a, b, arrange = (list) => list) =>
      order(arrange(pair('sku', a, b)), arrange(pair('uid', a, b)));
    const reversed = (list) => list.toReversed();
    const rowKey = { lines: 'sku', 'sections[*].questions': 'uid' };
    expect(merged(all(), all({ n: 1 }), all({ m: 1 }, { m: 2 }, reversed), { rowKey })).toEqual([
      all({ n: 1, m: 1 }, { m: 2 }, reversed),
      [],
    ]);
    const theirs = reversed(pair('sku', { m: 1 }, { m: 2 }));
    for (const rowKey of ['sku', { '': 'sku' }]) {
      expect(merged(pair('sku'), pair('sku', { n: 1 }), theirs, { rowKey })[0][1]).toEqual({
        sku: 'a',
        m: 1,
        n: 1,
      });
    }
  });
});

describe('lists with no ids', () => {
  test.each([
    ['both add', ['a'], ['a', 'x'], ['a', 'y'], ['a', 'x', 'y'], []],
    ['both add the same', ['a'], ['a', 'x'], ['a', 'y', 'x'], ['a', 'y', 'x'], []],
    ['the same, beside a removal', ['a', 'b'], ['a', 'b', 'x'], ['a', 'x'], ['a', 'x'], []],
    [
      'the same tag, in two positions',
      ['b', 'c'],
      ['b', 'c', 'a'],
      ['a', 'b', 'c'],
      ['b', 'c', 'a'],
      [],
    ],
    ['the same, among values that repeat', [1, 1], [0, 1, 1], [1, 1, 0], [0, 1, 1, 0], []],
    ['a range', [10, 20], [20, 30], [5, 20], [20, 30], ['0']],
    [
      'an edit, where they add a row and stamp all',
      [
        { name: 'a', n: 1 },
        { name: 'b', n: 1 },
      ],
      [
        { name: 'a', n: 2 },
        { name: 'b', n: 1 },
      ],
      ['z', 'a', 'b'].map((name) => ({ name, n: 1, at: 5 })),
      ['z', 'a', 'b'].map((name) => ({ name, n: name === 'a' ? 2 : 1, at: 5 })),
      [],
    ],
    ['both remove', ['a', 'b', 'c'], ['b', 'c'], ['a', 'b'], ['b'], []],
    ['a move and a removal', ['a', 'b', 'c'], ['c', 'a', 'b'], ['a', 'b'], ['a', 'b'], []],
    ['edits of two elements', [0, 0], [1, 0], [0, 1], [1, 1], []],
    ['edits of one element', [0, 0], [1, 0], [2, 0], [1, 0], ['0']],
    [
      'flags',
      [true, false, false],
      [false, false, true],
      [true, true, false],
      [false, true, true],
      [],
    ],
    ['holes', [undefined, 1], [undefined, 2], [undefined, 1, null], [undefined, 2, null], []],
    [
      'a move and an edit',
      [{ a: 1 }, { b: 1 }, { c: 1 }],
      [{ c: 1 }, { a: 1 }, { b: 1 }],
      [{ a: 1 }, { b: 1 }, { c: 2 }],
      [{ c: 2 }, { a: 1 }, { b: 1 }],
      [],
    ],
    [
      'a removal, an addition elsewhere and an edit',
      [{ a: 1 }, { b: 1 }],
      [{ b: 1 }, { c: 1 }],
      [{ a: 2 }, { b: 1 }],
      [{ a: 2 }, { b: 1 }, { c: 1 }],
      ['0'],
    ],
  ])('%s', (_, base, mine, theirs, value, paths) => {
    expect(merged(base, mine, theirs)).toEqual([value, paths]);
  });
});

describe('rows that change lists', () => {
  /** `A:ab B:c!` is two columns. A `!` or `?` marks an edit of the card or column before it. */
  const board = (text) => ({
    columns: text.split(' ').map((column) => {
      const [head, cards] = column.split(':');
      const row = ([id, ...marks]) => ({ id, ...Object.fromEntries(marks.map((it) => [it, 1])) });
      return { ...row(head), cards: (cards.match(/\w\W*/g) ?? []).map(row) };
    }),
  });

  test.each([
    ['they move what I edit', 'A:ab B:', 'A:a!b B:', 'A:b B:a?', 'A:b B:a!?', []],
    ['I move what they edit', 'A:ab B:', 'A:b B:a', 'A:a?b B:c', 'A:b B:a?c', []],
    ['both move it to one list', 'A:a B:', 'A: B:a!', 'A: B:a?', 'A: B:a!?', []],
    ['to two lists', 'A:a B: C:', 'A: B:a C:', 'A: B: C:a?', 'A: B:a? C:', ['columns.1.cards.0']],
    ['into a new list', 'A:a', 'A:a!', 'A: B:a', 'A: B:a!', []],
    ['out of a list that I remove', 'A:ab B:', 'B:', 'A:b B:a', 'B:a', ['columns.0.cards.0']],
    ['out of a list that goes too', 'A:ab B:', 'B:a', 'A:a?b B:', 'B:a?', []],
    ['out of a list that has to stay', 'A:ab B:', 'B:a', 'A?:ab B:', 'A?:b B:a', ['columns.0']],
    ['into a list that I remove', 'A:a B:b', 'A:a!', 'A: B:ba', 'A: B:ba!', ['columns.1']],
    ['both add it', 'A: B:', 'A:a B:', 'A: B:a', 'A:a B:', ['columns.0.cards.0']],
    ['lists that count their own', 'A:a B:a', 'A:ab B:a', 'A:a B:ab', 'A:ab B:ab', []],
    [
      'an id that is not unique',
      'A:a B: C:a',
      'A: B:a C:a',
      'A:a? B: C:a',
      'A:a? B:a C:a',
      ['columns.0.cards.0'],
    ],
  ])('%s', (_, base, mine, theirs, result, paths) => {
    expect(merged(board(base), board(mine), board(theirs))).toEqual([board(result), paths]);
  });

  test('lists with other names share nothing', () => {
    const [value] = merged({ a: rows('x'), b: [] }, { a: [], b: rows('x') }, { a: [], b: [] });
    expect(value).toEqual({ a: [], b: rows('x') });
  });

  const node = (id, ...children) => ({ id, children });

  test('two rows that each move into the other end up as I have them', () => {
    const mine = node('root', node('b', node('a')));
    expect(
      merged(node('root', node('a'), node('b')), mine, node('root', node('a', node('b')))),
    ).toEqual([mine, ['children.0']]);
  });

  test('a row that they move into a part that I have replaced stays where I have it', () => {
    const side = (here, there) => ({ here: { rows: here }, there: there && { rows: there } });
    const mine = side([{ id: 1, n: 1 }], null);
    expect(merged(side([{ id: 1 }], []), mine, side([], [{ id: 1 }]))).toEqual([
      mine,
      ['here.rows.0'],
    ]);
  });
});

describe('revert', () => {
  const change = { before: [{ id: 1, n: 0 }], after: [{ id: 1, n: 1 }, { id: 2 }] };
  test.each([
    ['nothing', change.after, change.before],
    ['another row', [...change.after, { id: 3 }], [...change.before, { id: 3 }]],
    ['the same place', [{ id: 1, n: 2 }, { id: 2 }], [{ id: 1, n: 2 }]],
    ['the new row', [change.after[0], { id: 2, n: 1 }], [...change.before, { id: 2, n: 1 }]],
    ['a removal', [{ id: 2 }], []],
  ])('after a change of %s', (_, present, result) => {
    expect(revert(change, present)).toEqual(result);
  });
});

describe('depth, cycles and cost', () => {
  const nested = (wrap, leaf) => times(12_000, () => 0).reduce(wrap, leaf);

  test.each([
    ['objects', (next) => ({ next }), (it) => it.next],
    ['lists', (next) => [{ n: 1 }, next], (it) => it[1]],
    ['rows', (next, _, id) => ({ id, children: [next] }), (it) => it.children?.[0]],
  ])('%s of any depth', (_, wrap, unwrap) => {
    const sides = [{}, { a: 1 }, { b: 2 }].map((leaf) => nested(wrap, leaf));
    let { value } = merge(...sides);
    while (unwrap(value)) value = unwrap(value);
    expect(value).toEqual({ a: 1, b: 2 });
  });

  function crew(name) {
    const people = times(8, (id) => ({ id, name }));
    for (const person of people) person.knows = people.filter((other) => other !== person);
    return people;
  }

  test('a cycle is refused where both sides have changed it', () => {
    const error = thrownBy(() => merge(crew('a'), crew('b'), crew('c')));
    expect(error).toBeInstanceOf(OpticError);
    expect(error.message).toContain('merge expected data with no cycle');
  });

  test('a cycle that one side has left alone is taken as it is', () => {
    const base = { crew: crew('a'), n: 0 };
    const { value } = merge(base, { ...base, n: 1 }, { crew: crew('b'), n: 0 });
    expect([value.n, value.crew[0].knows[3].name]).toEqual([1, 'b']);
  });

  test('rows that the sides share are not read', () => {
    let reads = 0;
    const watched = { get: (row, key) => (reads++, row[key]) };
    const base = { still: times(500, (id) => new Proxy({ id }, watched)), rows: [] };
    base.rows = [{ id: 'a' }, ...base.still, { id: 'z' }];
    const side = (index, row) => ({
      ...base,
      rows: [...base.rows.with(index, row), { id: index }],
    });
    merge(base, side(0, { id: 'a', n: 1 }), side(501, { id: 'z', n: 1 }));
    expect(reads).toBe(0);
  });

  test.each([true, false])('copies in another order take linear work (ids: %s)', (hasIds) => {
    function reads(count) {
      let total = 0;
      const list = () =>
        times(
          count,
          (n) => new Proxy(hasIds ? { id: n } : { n }, { get: (row, key) => (total++, row[key]) }),
        );
      merge(list(), list().slice(1), list().reverse());
      return total;
    }
    expect(reads(2_000)).toBeLessThan(reads(200) * 11);
  });
});

test.each([7, '', null, ['id'], { lines: 7 }, { 'a[': 'id' }])(
  'the rowKey %j is refused',
  (rowKey) => {
    const error = thrownBy(() => merge(0, 0, 0, { rowKey }));
    expect(error).toBeInstanceOf(OpticError);
    expect(error.message).toMatch(/^merge expected .*rowKey/);
  },
);
