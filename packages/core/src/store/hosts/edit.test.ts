import { deepFreeze, thrownBy } from '@optics/testing';
import { produce } from 'immer';
import { describe, expect, test, vi } from 'vitest';
import { optic } from '../../index.js';
import { batch, derive, edit, lay, readAsServed } from '../index.js';

const $ = optic();
const shelf = deepFreeze({
  pots: [
    { id: 1, fired: false },
    { id: 2, fired: false },
  ],
  kiln: {},
});

test('it shares what it does not write, and gives the source if nothing changed', () => {
  const next = edit(shelf, (root) =>
    root.focus($.prop('pots').findBy('id', 2).prop('fired')).set(true),
  );
  expect(next.pots).toEqual([shelf.pots[0], { id: 2, fired: true }]);
  expect([next.kiln === shelf.kiln, next.pots[0] === shelf.pots[0]]).toEqual([true, true]);

  const unchanged = edit(shelf, (root) => {
    root.focus('pots[0].fired').set(false);
    root.focus('pots[9].fired').set(true);
    root.using('missing').remove();
  });
  expect(unchanged).toBe(shelf);
});

test('the root can be replaced, and need not be an object', () => {
  expect(edit(1, (root) => root.update((n) => n + 1))).toBe(2);
  expect(edit(shelf, (root) => root.set(undefined))).toBeUndefined();
});

test('a read sees the writes so far, and what it gave stays as it was', () => {
  let seen;
  const next = edit(shelf, (root) => {
    const fired = root.focus('pots[0].fired');
    fired.set(true);
    seen = deepFreeze(root.using('pots').get());
    fired.set('again');
  });
  expect([seen[0].fired, next.pots[0].fired]).toEqual([true, 'again']);
});

test('a value that is put in two places is two values from then on', () => {
  const next = edit(shelf, (root) => {
    root.focus('kiln.heat').set(1);
    root.using('spare').set(root.using('kiln').get());
    root.focus('spare.heat').set(2);
    root.focus('kiln.door').set('open');
  });
  expect([next.kiln, next.spare]).toEqual([{ heat: 1, door: 'open' }, { heat: 2 }]);
});

test('a list that was changed by other means between two edits is searched afresh', () => {
  const rows = [{ id: 1 }];
  const mark = (id) => edit(rows, (root) => root.focus($.findBy('id', id).prop('seen')).set(true));
  expect(mark(2)).toBe(rows);
  rows.push({ id: 2 });
  expect(mark(2)[1]).toEqual({ id: 2, seen: true });
});

test('the paths of a loop do not get in the way of one another', () => {
  const next = edit({ a: { n: 0 }, b: { n: 0 } }, (root) => {
    const cells = ['a', 'a', 'b'].map((key) => root.using(key).using('n'));
    for (const cell of cells) cell.update((n) => n + 1);
  });
  expect(next).toEqual({ a: { n: 2 }, b: { n: 1 } });
});

describe.each([
  ['returned', () => undefined],
  ['thrown', () => JSON.parse('{')],
])('once the recipe has %s, a focus refuses', (_, end) => {
  test.each([
    ['get', (focus) => focus.get()],
    ['set', (focus) => focus.set([])],
    ['update', (focus) => focus.update(() => [])],
    ['remove', (focus) => focus.remove()],
    ['using', (focus) => focus.using(0)],
    ['focus', (focus) => focus.focus('[0]')],
    ['reflect', (focus) => focus.reflect(() => undefined)],
  ])('%s', (__, use) => {
    let kept;
    try {
      edit(shelf, (root) => ((kept = root.using('pots')), end()));
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
    }
    expect(thrownBy(() => use(kept))).toMatchObject({
      name: 'OpticError',
      message: 'edit has ended, so its focuses can no longer be used',
    });
  });
});

test('misuse', () => {
  expect(() => edit(shelf)).toThrow('edit expected a function, found undefined');
  const late = async (root) => root.using('kiln').set(await Promise.resolve(1));
  expect(() => edit(shelf, late)).toThrow('edit expected a function that is not async');
});

test('the habits of immer are refused, where they would lose an edit', () => {
  const recipe = (root) => root.using('kiln').set(1);
  expect(() => edit(recipe)).toThrow('edit expected the data first, and then the recipe');
  expect(() => edit(recipe, shelf)).toThrow('edit expected the data first, and then the recipe');
  expect(() => edit(shelf, (root) => void (root.kiln = 1))).toThrow(/kiln/);
  expect(() => edit(shelf, (root) => ({ ...root.get(), kiln: 1 }))).toThrow(
    'edit expected a recipe that gives its new value to root.set',
  );
  expect(edit(shelf, (root) => [].map(() => recipe(root)))).toBe(shelf);
});

test("a derived value follows its writes, even inside another's function", () => {
  const doubleTwice = (source) =>
    edit(source, (root) => {
      const doubled = derive([root], (n) => n * 2);
      root.set(doubled.get());
      root.set(doubled.get());
    });
  expect(derive([lay(1)], doubleTwice).get()).toBe(4);
});

test('its listeners end with it, even if a batch has kept them waiting', () => {
  const listener = vi.fn();
  batch(() => edit(shelf, (root) => (root.reflect(listener), root.using('kiln').set(1))));
  expect(listener).not.toHaveBeenCalled();
});

test('it works inside an updater, another edit, and a render that hydrates', () => {
  const twice = (source) =>
    edit(source, (root) => {
      const n = root.using('n');
      n.set(n.get() + 1);
      n.set(n.get() + 1);
    });
  const store = lay({ n: 0 });
  store.update(twice);
  expect(edit(store.get(), (root) => root.update(twice))).toEqual({ n: 4 });
  expect(readAsServed(derive([store], twice).get).value).toEqual({ n: 4 });
});

test("it leaves an immer draft unchanged, and its result can be that recipe's", () => {
  const next = produce(shelf, (draft) =>
    edit(draft, (root) => root.focus('pots[0].fired').set(true)),
  );
  expect(next.pots).toEqual([{ id: 1, fired: true }, shelf.pots[1]]);
  expect(next.kiln).toBe(shelf.kiln);
});
