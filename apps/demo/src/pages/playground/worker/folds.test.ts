import { expect, test } from 'vitest';
import { createService } from './service.js';

const TEXT = '{"a": {"b": {"c": 1}}, "d": {"e": {"f": 2}}}';
const keysOf = (tree) => tree.rows.map((row) => row.key || row.text).join(' ');

/** Each run is in a new service, as it is in a new worker. */
async function run(code, folds = undefined, text = TEXT) {
  const service = createService();
  service.load(text, structuredClone(folds));
  const outcome = await service.run(code);
  const toggle = (name, key) => {
    const { id } = outcome[name].rows.find((row) => (row.key || row.text) === key);
    return Object.assign(outcome, service.toggle(name, id)).folds;
  };
  return { service, outcome, toggle };
}

test('what was unfolded stays so, with the parents that an earlier focus had opened', async () => {
  const { toggle } = await run(`optic().focus('a.b')`);
  const { outcome } = await run(`optic().focus('d')`, toggle('data', 'b'));
  expect(keysOf(outcome.data)).toBe('data a b c d');
});

test('what was folded stays so, and says that it has foci', async () => {
  const { toggle } = await run(`optic().focus('a.b.c')`);
  const { outcome } = await run(`optic().focus('a.b.c')`, toggle('data', 'a'));
  expect(keysOf(outcome.data)).toBe('data a d');
  expect(outcome.data.rows[1].focus).toBe('below');
});

test('each tree has its own folds', async () => {
  const { toggle } = await run('data');
  const { outcome } = await run('data', toggle('result', 'a'));
  expect(keysOf(outcome.result)).toBe('result a d e f');
  expect(keysOf(outcome.data)).toBe('data a b d e');
});

test('an opened gap stays open', async () => {
  const list = JSON.stringify(Array(500).fill(0));
  const { toggle } = await run('1', undefined, list);
  const { outcome } = await run('2', toggle('data', '497 more'), list);
  expect(outcome.data.rows.at(-1).text).toBe('397 more');
});

test('folds fit other data as far as they can', async () => {
  const { toggle } = await run('1');
  const { outcome } = await run('1', toggle('data', 'b'), '{"a": {"b": null}}');
  expect(keysOf(outcome.data)).toBe('data a b');
});

test('choosing a node holds the rows that are in view', async () => {
  const { service, outcome } = await run('1');
  const next = await run(`optic().focus('a.b')`, service.holdOpen().folds);
  expect(keysOf(next.outcome.data)).toBe(keysOf(outcome.data));
});
