import { deepFreeze } from '@optics/testing';
import { expect, test } from 'vitest';
import { descendants, getter, locate, modifyAsync, optic } from '../index.js';

const node = (id, ...kids) => ({ id, kids });
const tree = deepFreeze(node('a', node('b', node('c')), node('d')));
const nodes = descendants(optic().focus('kids[*]'));
const joinIds = (at) => ({ ...at, id: at.id + at.kids.map((kid) => kid.id).join('') });

test('reads go parent first', () => {
  expect(nodes.prop('id').getAll(tree)).toEqual(['a', 'b', 'c', 'd']);
});

test('writes go bottom-up, so a parent sees its new children', async () => {
  expect(nodes.modify(joinIds, tree).id).toBe('abcd');
  expect((await modifyAsync(nodes, async (at) => joinIds(at), tree)).id).toBe('abcd');
});

test('a write does not descend into what it made', () => {
  const wrapped = nodes.modify((at) => node('wrap', at), node('a'));
  expect(nodes.prop('id').getAll(wrapped)).toEqual(['wrap', 'a']);
});

test('branches with no change are shared', () => {
  const result = nodes.narrow('id', 'c').prop('id').set('z', tree);
  expect(result.kids[0].kids[0].id).toBe('z');
  expect(result.kids[1]).toBe(tree.kids[1]);
});

test('nodes are removed through the step that selects them', () => {
  const pruned = nodes
    .prop('kids')
    .filter((kid) => kid.id === 'c')
    .remove(tree);
  expect(nodes.prop('id').getAll(pruned)).toEqual(['a', 'b', 'd']);
  expect(() => nodes.remove(tree)).toThrow('has no remove');
});

test('a node that appears twice is no cycle', () => {
  const twin = node('t');
  expect(nodes.prop('id').getAll(node('a', twin, twin))).toEqual(['a', 't', 't']);
});

test('a cycle is an error in every operation', async () => {
  const loop = node('a', node('b'));
  loop.kids[0].kids.push(loop);
  expect(() => nodes.getAll(loop)).toThrow(/^getAll '\[descendants\(kids\[\*\]\)\]'.*no cycle/);
  expect(() => nodes.modify((at) => at, loop)).toThrow('no cycle');
  expect(() => locate(nodes, loop)).toThrow('no cycle');
  await expect(modifyAsync(nodes, (at) => at, loop)).rejects.toThrow('no cycle');
});

test('children that never end are an error', () => {
  expect(() => descendants(getter((n) => n + 1)).getAll(0)).toThrow('at most 1000000 levels');
});

test('children that only read make a fold', () => {
  const reading = descendants(
    optic()
      .to((at) => at.kids)
      .each(),
  );
  expect(reading.getAll(tree)).toHaveLength(4);
  expect(() => reading.set(1, tree)).toThrow('has no set');
});
