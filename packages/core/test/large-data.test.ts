import { expect, test } from 'vitest';
import { descendants, locate, modifyAsync, optic } from '../src/index.js';

test('a million elements', () => {
  const source = { list: Array.from({ length: 1e6 }, (_, n) => n) };
  const all = optic().focus('list[*]');
  expect(all.getAll(source)).toHaveLength(1e6);
  expect(all.modify((n) => n + 1, source).list.at(-1)).toBe(1e6);
  expect(all.modify((n) => n, source)).toBe(source);
  expect(all.when((n) => n % 2).remove(source).list).toHaveLength(5e5);
  expect(locate(all, source).at(-1)).toEqual([['list', 999_999], 999_999]);
});

test('data nested 100,000 deep', async () => {
  let source = null;
  for (let n = 0; n < 1e5; n++) source = { n, next: source };
  const values = descendants(optic().focus('next?')).prop('n');
  expect(values.getAll(source)).toHaveLength(1e5);
  expect(values.getAll(values.modify((n) => n + 1, source)).at(-1)).toBe(1);
  expect(values.modify((n) => n, source) === source).toBe(true);
  expect(values.getAll(await modifyAsync(values, async (n) => n + 2, source)).at(-1)).toBe(2);
  expect(() => locate(values, source)).toThrow('at most 10000 keys');
});
