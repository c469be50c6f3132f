import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { EXAMPLES, SAMPLE_DATA } from '../examples.js';
import { MAX_SAVED_LENGTH } from '../limits.js';
import { Workspace } from './workspace.js';

const HISTORY_KEY = 'optics-playground-history';
const TAB_KEY = 'optics-playground-tab';
const LARGE = `"${'x'.repeat(MAX_SAVED_LENGTH)}"`;
const LINKED = { code: 'theirs()', text: '"theirs"' };

function storage(items = new Map()) {
  const fake = {
    items,
    isFull: false,
    getItem: (key) => items.get(key),
    setItem(key, text) {
      if (fake.isFull) throw new Error('quota');
      items.set(key, text);
    },
  };
  return fake;
}

let local;
beforeEach(() => {
  vi.useFakeTimers();
  local = storage();
});
afterEach(() => vi.clearAllTimers());

function openTab(session = storage()) {
  const tab = new Workspace({ local: () => local, session: () => session });
  const save = () => {
    for (const { flush } of tab.savings) void flush();
    vi.advanceTimersByTime(1);
  };
  const reload = () => (save(), openTab(session));
  const duplicate = () => (save(), openTab(storage(new Map(session.items))));
  return Object.assign(tab, { save, reload, duplicate });
}

function withOwnWork(text = '"mine"') {
  const tab = openTab();
  tab.type('code', 'mine()');
  tab.type('text', text);
  return tab;
}

const shown = (tab) => [tab.draft.get().code, tab.draft.get().text];
const kept = (tab) => tab.history.entries.get().map(({ code, text }) => [code, text]);
const MINE = ['mine()', '"mine"'];

test('a reload and a new tab both go on with the work', () => {
  expect(shown(withOwnWork().reload())).toEqual(MINE);
  expect(shown(openTab())).toEqual(MINE);
});

describe.each([
  ['an example', (tab) => tab.showExample(EXAMPLES[1].code)],
  ['a file', (tab) => tab.replaceData('file', '1')],
  ['the sample', (tab) => tab.replaceData('sample', SAMPLE_DATA)],
  ['a path', (tab) => tab.overwriteCode('optic()')],
  [
    'two links',
    (tab) => {
      tab.openLink('one', LINKED);
      tab.openLink('two', { code: 'others()' });
      tab.approveLink();
    },
  ],
])('what %s replaced', (_, replace) => {
  test('comes back at once', () => {
    const tab = withOwnWork();
    replace(tab);
    expect(shown(tab)).not.toEqual(MINE);
    tab.restoreReplaced();
    expect(shown(tab)).toEqual(MINE);
  });

  test('is in the history after more typing and a closed tab', () => {
    const tab = withOwnWork();
    replace(tab);
    tab.type('code', 'later()');
    tab.save();
    expect(kept(openTab())).toContainEqual(MINE);
  });
});

test('typing keeps one entry, and typing over everything starts another', () => {
  const tab = withOwnWork();
  expect(kept(tab)).toEqual([MINE]);
  tab.type('text', '2', true);
  expect(kept(tab)).toEqual([['mine()', '2'], MINE]);
});

test('a step that loses nothing of the visitor goes on with the same entry', () => {
  const tab = openTab();
  tab.replaceData('file', '"mine"');
  tab.overwriteCode('mine()');
  expect(kept(tab)).toEqual([MINE]);
});

test('examples, reloads and unread links add no entries', () => {
  const tab = withOwnWork().reload();
  for (const { code } of EXAMPLES) tab.showExample(code);
  tab.openLink('one', LINKED);
  tab.discardLink();
  expect(kept(tab.reload())).toEqual([MINE]);
});

test.each([
  ['a second tab', (tab) => (tab.save(), openTab())],
  ['a duplicated tab', (tab) => tab.duplicate()],
])('%s and the first keep their own work', (_, open) => {
  const first = withOwnWork();
  const second = open(first);
  first.type('code', 'first()');
  second.type('code', 'second()');
  expect(shown(second.reload())[0]).toBe('second()');
  expect(shown(first.reload())[0]).toBe('first()');
  expect(kept(openTab()).map(([code]) => code)).toEqual(
    expect.arrayContaining(['first()', 'second()']),
  );
});

describe("a link's code", () => {
  test('stays unapproved across a reload, where it can still be discarded', () => {
    const tab = withOwnWork();
    tab.openLink('one', LINKED);
    const reloaded = tab.reload();
    expect(reloaded.draft.get()).toMatchObject({
      ...LINKED,
      link: 'one',
      unapproved: {},
    });
    reloaded.discardLink();
    expect(shown(reloaded)).toEqual(MINE);
  });

  test('stays unapproved when it is edited and comes back, and no new tab starts with it', () => {
    const tab = withOwnWork();
    tab.openLink('one', LINKED);
    tab.type('code', 'theirs(1)');
    tab.showExample(EXAMPLES[1].code);
    tab.restoreReplaced();
    expect(tab.draft.get()).toMatchObject({ code: 'theirs(1)', unapproved: {} });

    tab.save();
    const other = openTab();
    expect(other.draft.get().unapproved).toBeUndefined();
    other.openEntry(
      other.history.entries.get().find(({ code }) => code === 'theirs(1)'),
    );
    expect(other.draft.get().unapproved).toBeDefined();
  });

  test('leaves its editor behind when earlier work is opened over it', () => {
    const tab = withOwnWork();
    tab.openLink('one', LINKED);
    const { editor } = tab.draft.get();
    tab.openEntry(tab.history.entries.get()[0]);
    expect(tab.draft.get()).toMatchObject({
      unapproved: undefined,
      editor: editor + 1,
    });
  });
});

test('large data comes back until a reload, and the code after it too', () => {
  const tab = withOwnWork(LARGE);
  tab.replaceData('file', '1');
  tab.type('code', 'later()');
  expect(tab.hasUnsavedWork).toBe(true);
  tab.openEntry(tab.history.entries.get().at(-1));
  expect(tab.draft.get().text).toHaveLength(LARGE.length);

  const reloaded = tab.reload();
  expect(reloaded.draft.get()).toMatchObject({
    code: 'mine()',
    text: '',
    lacksData: true,
  });
  expect(reloaded.hasUnsavedWork).toBe(false);
});

test('data that many entries share is stored once', () => {
  const tab = withOwnWork('"shared"');
  tab.type('code', 'other()', true);
  tab.save();
  expect(kept(tab)).toHaveLength(2);
  expect(local.items.get(HISTORY_KEY).match(/shared/g)).toHaveLength(1);
});

test('a full storage is reported until a save succeeds', () => {
  local.isFull = true;
  const tab = withOwnWork();
  tab.save();
  expect(tab.hasUnsavedWork).toBe(true);
  local.isFull = false;
  tab.save();
  expect(tab.hasUnsavedWork).toBe(false);
  expect(kept(openTab())).toEqual([MINE]);
});

const stored = (fields) =>
  JSON.stringify({ type: 'store', version: 1, dataVersion: 1, ...fields });

test('what version 1 stored opens', () => {
  const work = { code: 'a()', unapproved: { code: false, text: false } };
  const entries = [{ ...work, id: '1', changedAt: 5, text: 0 }];
  local.items.set(
    HISTORY_KEY,
    stored({ text: JSON.stringify({ texts: ['7'], entries }) }),
  );
  const value = { work: { code: 'b()', text: '8' } };
  const tab = openTab(storage(new Map([[TAB_KEY, stored({ value })]])));
  expect(shown(tab)).toEqual(['b()', '8']);
  expect(tab.history.entries.get()).toContainEqual(
    expect.objectContaining({ ...work, text: '7' }),
  );
});

test.each([
  '{ broken',
  stored({ text: '{"texts": [], "entries": [{"code": 7}]}' }),
  stored({ value: { work: { code: 7 } } }),
  stored({ dataVersion: 2, value: 'later' }),
])('stored text such as %s is reported, and not destroyed', (text) => {
  const session = storage(new Map([[TAB_KEY, text]]));
  local.items.set(HISTORY_KEY, text);
  const tab = openTab(session);
  expect(shown(tab)).toEqual([EXAMPLES[0].code, SAMPLE_DATA]);
  expect(tab.savings.map(({ status }) => status.get().unreadable)).toEqual([
    true,
    true,
  ]);
  tab.type('code', 'mine()');
  tab.save();
  expect([...local.items.values()]).toContain(text);
});
