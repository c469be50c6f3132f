import { describe, expect, test, vi } from 'vitest';
import { err, isOptic, lensesFor, optic, partialGetter } from '../index.js';

const $ = optic();

test('operations work detached, and keep their identity', () => {
  const name = Object.freeze($.prop('name'));
  const { get, set, modify, remove, preview, getAll, tryGet } = name;
  const rows = [{ name: 'elm' }, { name: 'oak' }];
  expect(rows.map(get)).toEqual(['elm', 'oak']);
  expect(rows.map(preview)).toEqual(['elm', 'oak']);
  expect(rows.map(getAll)).toEqual([['elm'], ['oak']]);
  expect(rows.map(tryGet)[1]).toEqual({ ok: true, value: 'oak' });
  expect(rows.map(set('ash'))[1]).toEqual({ name: 'ash' });
  expect(rows.map(modify((text) => text + 's'))[1]).toEqual({ name: 'oaks' });
  expect(rows.map(remove)).toEqual([{}, {}]);
  expect(name.get).toBe(get);
});

test('a source of undefined is a source', () => {
  expect($.orElse(1).set(2, undefined)).toBe(2);
  expect($.orElse(1).modify((n) => n + 1, undefined)).toBe(2);
});

test("a user's function gets the focus alone", () => {
  const change = vi.fn();
  $.each().modify(change, ['a']);
  expect(change.mock.calls).toEqual([['a']]);
});

test('a Miss says which step found nothing', () => {
  expect($.focus('rows[2].id').tryGet({ rows: [] })).toEqual(
    err({ _type: 'Miss', path: 'rows[2].id', step: '[2]', index: 1 }),
  );
});

describe('mapError', () => {
  const failing = partialGetter(() => err('own'));

  test('maps the steps before it, and stacks', () => {
    const mapped = $.at(0)
      .compose(failing)
      .mapError((error) => error.step ?? error);
    expect(mapped.tryGet([])).toEqual(err('[0]'));
    expect(mapped.mapError((error) => `${error}!`).tryGet([1])).toEqual(err('own!'));
  });

  test('leaves alone the steps composed around it', () => {
    const around = $.at(0)
      .compose($.at(0).mapError(() => 'inner'))
      .at(0);
    const errors = [[], [[]], [[[]]]].map((source) => around.tryGet(source).error);
    expect(errors.map((error) => error.index ?? error)).toEqual([0, 'inner', 2]);
    expect(around.remove([[[1]]])).toEqual([[[]]]);
  });
});

test('path holds the keys only if they are fixed', () => {
  expect($.focus('a?.b[0]').entry('k').narrow('is', 1).path).toEqual(['a', 'b', 0, 'k']);
  expect($.path).toEqual([]);
  for (const loose of [
    $.at(-1),
    $.each(),
    $.when(Boolean),
    $.orElse(1),
    $.pick('a'),
    $.findBy('a', 1),
  ]) {
    expect(loose.path).toBeUndefined();
  }
});

test('optics from another copy of the package compose with these', async () => {
  vi.resetModules();
  const other = await import('../index.js');
  expect(other.optic).not.toBe(optic);
  const mixed = $.prop('a').compose(other.optic().focus('[*].b?'));
  expect(isOptic(other.optic())).toBe(true);
  expect(mixed.remove({ a: [{ b: 1 }, {}] })).toEqual({ a: [{}, {}] });
  expect(() => mixed.getAll({ a: 1 })).toThrow(`getAll 'a[*].b?': step 2`);
});

test('an optic whose steps have the form of version 1.0 is refused, not run', () => {
  const older = { [Symbol.for('optics.steps')]: [{ name: 'each', args: [], flags: 39 }] };
  expect(() => $.compose(older)).toThrow('compose expected an optic');
});

test('isOptic is false for anything else', () => {
  for (const value of [null, 'a', {}, { get() {} }, lensesFor()])
    expect(isOptic(value)).toBe(false);
});

test('get runs a getter once, passes on what it throws, and does not read into text', () => {
  const read = vi.fn(() => {
    throw new TypeError('mine');
  });
  const source = { a: Object.defineProperty({}, 'b', { get: read }) };
  expect(() => $.focus('a.b').get(source)).toThrow(new TypeError('mine'));
  expect(read).toHaveBeenCalledOnce();
  expect(() => $.focus('a.length').get({ a: 'text' })).toThrow('expected an object, found "text"');
});
