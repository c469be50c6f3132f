import { expect, test } from 'vitest';
import { modifyAsync, optic } from '../index.js';

const $ = optic();

test('calls run side by side, and results land in their places', async () => {
  const finish = [];
  const wait = (n) => new Promise((resolve) => finish.push(() => resolve(n * 10)));
  const pending = modifyAsync($.focus('[*].n'), wait, [{ n: 1 }, { n: 2 }]);
  await expect.poll(() => finish.length).toBe(2);
  for (const done of finish.reverse()) done();
  expect(await pending).toEqual([{ n: 10 }, { n: 20 }]);
});

test('a promise in the data, off the focus, is left alone', async () => {
  const source = { inner: { n: 1, then: () => expect.unreachable() } };
  expect((await modifyAsync($.focus('inner.n'), async () => 2, source)).inner.n).toBe(2);
});

test('failures reject', async () => {
  const mine = new Error('mine');
  await expect(modifyAsync($.each(), () => Promise.reject(mine), [1, 2])).rejects.toBe(mine);
  await expect(modifyAsync($.focus('a.b'), String, {})).rejects.toThrow(
    `modifyAsync 'a.b': step 2`,
  );
  await expect(modifyAsync($.to(String), String, 1)).rejects.toThrow('an optic that can modify');
});
