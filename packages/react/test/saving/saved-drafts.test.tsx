// What a release stored, every later one restores. The samples are never edited, only added to.
import { expect, test } from 'vitest';
import samples from '../../../../tooling/api/samples/drafts-v1.json';
import { mountEditor } from './editor.js';

function restored(name, defaults, options = {}) {
  const { text } = samples.find((sample) => sample.name === name);
  const storage = { getItem: () => text, setItem: () => undefined };
  return mountEditor(defaults, { draft: { key: 'k', storage, ...options } });
}

test('a draft with every tag', () => {
  const editor = restored('every tag', { pin: '1234', fired: null, odd: null }, { version: 3 });
  expect(editor.values()).toStrictEqual({
    pin: '1234',
    fired: new Date('2026-05-01T00:00Z'),
    odd: [NaN, -0, 7n, undefined, new Set(['ash']), new Map([[1, 'kiln']]), { $: 'céladon "A"\n' }],
  });
});

test.each([
  ['the saved row', { glaze: 'tin', pots: [{ id: 7, name: 'jug' }] }, 7],
  ['the placeholder that it began with', { glaze: '', pots: [] }, 'tmp'],
])('a draft with a conflict and a save with no answer, on %s', (_, defaults, id) => {
  const editor = restored('a conflict and a save with no answer', defaults);
  expect(editor.values()).toEqual({ glaze: 'salt', pots: [{ id, name: 'jug, tall' }] });
  expect(editor.sides()).toEqual([['glaze', 'ash', 'salt', 'tin']]);
});
