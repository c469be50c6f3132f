import { expect, test } from 'vitest';
import { RowIndex } from '../state/row-index.js';
import { findChanged } from './find-changed.js';
import { addSubscriber, createSubscriberTree } from './subscriber-tree.js';

function concerned(paths, before, after, written) {
  const index = createSubscriberTree();
  for (const path of paths) addSubscriber(index, path, path);
  const found = [];
  const finder = { rows: new RowIndex(), visit: (path) => found.push(path) };
  findChanged(index, before, after, finder, written);
  return found;
}

test('a write does not so much as read its siblings', () => {
  const state = (a) => ({
    a,
    get b() {
      throw new Error('b was read');
    },
  });
  expect(concerned([['a'], ['b']], state(1), state(2), ['a'])).toEqual([['a']]);
});

test('below a write, only what changed is concerned', () => {
  expect(concerned([['a'], ['b']], { a: 1, b: 1 }, { a: 1, b: 2 }, [])).toEqual([['b']]);
});

test.each([7, '7'])('a key of a record is one place, as number or text: %j', (key) => {
  expect(concerned([[7], ['7']], { 7: 'old' }, { 7: 'new' }, [key])).toHaveLength(2);
});
