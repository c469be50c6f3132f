import { OpticError } from '@optics/core';
import { deepFreeze, deferred } from '@optics/testing';
import { act, render } from '@testing-library/react';
import { useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { useConflicts, useDraft, useFieldValue, useFormStore } from '../../src/index.js';
import { input, type } from '../support/helpers.js';
import { Editor, HOOKS, memoryStorage, mountEditor, pass } from './editor.js';

const TERN = deepFreeze({ name: 'Tern', port: 'Oban' });
const boat = (name, port = 'Oban') => ({ name, port });
const row = (id, name = String(id)) => ({ id, name });

let storage;
let errors;
beforeEach(() => {
  storage = memoryStorage();
  errors = [];
});

const onError = (error) => errors.push(error);
const open = (defaults, { draft, ...options } = {}) =>
  mountEditor(defaults, { draft: { key: 'boat', storage, onError, ...draft }, ...options });
const stored = () => [...storage.texts.values()].join();

/** As a page that is ended: it stores what it has, and does nothing more. */
async function reload(editor, defaults, options) {
  await pass(1_000);
  const texts = new Map(storage.texts);
  editor.change({ auto: false });
  editor.unmount();
  storage = memoryStorage();
  texts.forEach((text, key) => storage.setItem(key, text));
  return open(defaults, options);
}

async function leaveDraft(name = 'Auk', options = {}) {
  const editor = open(TERN, options);
  type('name', name);
  editor.unmount();
  await pass();
}

describe.each(HOOKS)('%s', (_, use) => {
  test('edits survive a reload, are merged with newer data, and go once they are saved', async () => {
    const first = open(TERN, { use });
    expect([first.restored, storage.texts.size]).toEqual([false, 0]);
    type('name', 'Auk');
    const editor = await reload(first, boat('Tern', 'Wick'), { use, auto: 100 });
    expect([editor.restored, editor.status, editor.values()]).toEqual([
      true,
      'unsaved',
      boat('Auk', 'Wick'),
    ]);
    expect(editor.requests).toEqual([]);
    await pass(100);
    expect(stored()).toContain('Auk');
    await editor.requests[0].returns();
    expect([editor.restored, storage.texts.size, errors]).toEqual([false, 0, []]);
  });

  test('it hydrates without a mismatch, and a server reads no storage', async () => {
    await leaveDraft();
    const getItem = vi.spyOn(storage, 'getItem');
    const draft = { key: 'boat', storage };
    const page = (
      <Editor
        use={use}
        form={{ defaultValues: TERN }}
        save={{ send: vi.fn(), data: TERN }}
        draft={draft}
        inputs={{ name: {} }}
      />
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(page);
    expect([input('name').value, getItem.mock.calls]).toEqual(['Tern', []]);
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(container, page, { onRecoverableError }));
    expect([input('name').value, onRecoverableError.mock.calls]).toEqual(['Auk', []]);
    act(() => root.unmount());
    container.remove();
  });

  test('a password is never stored, in any row or version, and comes back as the defaults have it', async () => {
    const defaults = {
      name: '',
      users: [
        { id: 1, pin: 'old-secret' },
        { id: 2, pin: 'other-secret' },
      ],
    };
    const inputs = { name: {}, 'users[0].pin': { as: { type: 'password' } } };
    const first = open(defaults, { use, inputs });
    input('users[0].pin').type = 'text';
    type('users[0].pin', 'new-secret');
    type('name', 'Ada');
    act(() => first.form.array.swap('users', 0, 1));
    await first.press();
    await pass(1_000);
    expect(stored()).not.toContain('secret');
    const editor = await reload(first, defaults);
    expect(editor.values()).toEqual({ name: 'Ada', users: defaults.users.toReversed() });
  });
});

test('localStorage is the default, and is written when the page hides', () => {
  mountEditor(TERN, { draft: { key: 'boat' } });
  type('name', 'Auk');
  window.dispatchEvent(new Event('pagehide'));
  expect(localStorage.getItem('boat')).toContain('Auk');
  type('name', 'Tern');
  expect(localStorage).toHaveLength(0);
});

test('a run of keystrokes is stored a few times, not at each', async () => {
  const setItem = vi.spyOn(storage, 'setItem');
  open(TERN);
  for (let count = 0; count < 100; count++) {
    type('name', `Auk ${count}`);
    await pass(100);
  }
  expect(setItem.mock.calls.length).toBe(2);
});

test('discard takes the edits back, and an undo brings them again', async () => {
  await leaveDraft();
  const editor = open(TERN);
  act(editor.discard);
  expect([editor.values(), editor.restored, storage.texts.size]).toEqual([TERN, false, 0]);
  act(editor.form.undo);
  expect(editor.values().name).toBe('Auk');
  act(editor.form.undo);
  expect(editor.values().name).toBe('Tern');
});

test('a draft stays away once it is discarded, even with a save that failed', async () => {
  const first = open(TERN);
  type('name', 'Auk');
  await first.press();
  await first.requests[0].fail();
  const second = await reload(first, TERN);
  act(second.discard);
  expect((await reload(second, TERN)).restored).toBe(false);
});

test('a save that gives up inside a submit leaves the draft', async () => {
  const editor = open(TERN, { send: ({ rebase }) => rebase(TERN) });
  type('name', 'Auk');
  await act(() => editor.form.handleSubmit(() => editor.save())());
  await pass(1_000);
  expect([editor.status, stored().includes('Auk')]).toEqual(['failed', true]);
});

test('a conflict with newer data opens, and is still open after another reload', async () => {
  await leaveDraft();
  const first = open(boat('Skua'), { auto: 100 });
  const editor = await reload(first, boat('Skua'), { auto: 100 });
  await pass(10_000);
  expect([editor.sides(), editor.requests]).toEqual([[['name', 'Tern', 'Auk', 'Skua']], []]);
});

test('a conflict that is open when the page ends is open on the next', async () => {
  const first = open(TERN);
  type('name', 'Auk');
  first.change({ data: boat('Skua') });
  const editor = await reload(first, boat('Skua'));
  expect(editor.sides()).toEqual([['name', 'Tern', 'Auk', 'Skua']]);
});

test('a row that was on its way to the server is not doubled', async () => {
  const first = open({ rows: [] });
  first.set('rows', [row('tmp', 'mast')]);
  await first.press();
  expect(stored()).toContain('mast');
  first.set('rows[0].name', 'masthead');
  const editor = await reload(first, { rows: [row(7, 'mast')] });
  expect([editor.values().rows, editor.conflicts]).toEqual([[row(7, 'masthead')], []]);
});

test('a draft that the server has all of goes without a word', async () => {
  await leaveDraft();
  const editor = open(boat('Auk'));
  expect([editor.restored, editor.status, storage.texts.size]).toEqual([false, 'saved', 0]);
});

test('the save of an unmount removes it, unless that fails', async () => {
  for (const [end, size] of [
    ['returns', 0],
    ['fail', 1],
  ]) {
    const editor = open(TERN, { auto: 800 });
    type('name', 'Auk');
    editor.unmount();
    await pass(1_000);
    await editor.requests[0][end]();
    expect(storage.texts.size).toBe(size);
  }
});

test('a submit removes it only if it succeeds, and nothing was typed meanwhile', async () => {
  const { form } = open(TERN);
  const submit = async (handler) => {
    await act(() =>
      form
        .handleSubmit(handler)()
        .catch(() => undefined),
    );
    await pass(1_000);
    return storage.texts.size;
  };
  type('name', 'Auk');
  expect(await submit(() => Promise.reject(new Error('Offline')))).toBe(1);
  expect(await submit(() => form.setErrors({ name: 'Taken' }))).toBe(1);
  expect(await submit(() => form.setValue('name', 'Skua'))).toBe(1);
  expect(await submit(() => undefined)).toBe(0);
  act(() => form.setErrors({ name: 'Taken after all' }));
  await pass(1_000);
  expect(stored()).toContain('Skua');
});

test('what JSON cannot hold comes back as it was', async () => {
  const odd = {
    on: new Date(5),
    numbers: [NaN, -0, -Infinity, 7n, undefined, null],
    byDay: new Map([[new Date(0), new Set(['a'])]]),
    own: { $: 'Date', value: 'no tag' },
    gone: undefined,
  };
  const first = open({ odd: { gone: 1 } });
  first.set('odd', odd);
  expect((await reload(first, { odd: { gone: 1 } })).values()).toEqual({ odd });
  expect(errors).toEqual([]);
});

test('files and the paths in omit are left out, and an instance is reported', async () => {
  const defaults = {
    scan: null,
    scans: [],
    price: null,
    cards: [
      { id: 1, number: 'old-secret' },
      { id: 2, number: '' },
    ],
  };
  const options = { draft: { omit: ['cards[*].number'] } };
  const first = open(defaults, options);
  const file = new File([], 'secret.png');
  const cards = [defaults.cards[1], { id: 3, number: 'new-secret' }];
  first.set('', {
    scan: file,
    scans: [file],
    price: new URL('https://example.test/secret'),
    cards,
  });
  const editor = await reload(first, defaults, options);
  expect(stored()).not.toContain('secret');
  expect(editor.values()).toEqual({ ...defaults, cards: [cards[0], { id: 3, number: '' }] });
  expect(errors.map(({ message }) => message)).toEqual([
    "useDraft 'boat' left out price, since it cannot store an instance of a class",
  ]);
});

describe('what was left out comes from the same row of the defaults', () => {
  const options = {
    draft: {
      omit: ['hooks[*].secret', 'off[*].secret', 'lists[*].hooks[*].secret', 'card.number'],
    },
  };
  const hook = (url, secret, id) => ({ id, url, secret });
  const lists = (...all) => ({ lists: all.map((hooks, id) => ({ id, hooks })) });

  test.each([
    ['with no id', { hooks: [hook('a', 'A'), hook('b', 'B')] }, { hooks: [hook('b', 'B')] }],
    ['in another list', lists([hook('a', 'A', 7)], []), lists([], [hook('a', 'A', 7)])],
    [
      'in a list of another name',
      { hooks: [hook('a', 'A', 7)], off: [] },
      { hooks: [], off: [hook('a', 'A', 7)] },
    ],
    ['or is blank', { card: null }, { card: { holder: 'Ada', number: '' } }],
  ])('%s', async (_, defaults, values) => {
    const first = open(defaults, options);
    first.set('', values);
    expect((await reload(first, defaults, options)).values()).toEqual(values);
  });

  test('that was on its way to the server', async () => {
    const first = open({ hooks: [] }, options);
    first.set('hooks', [hook('a', 'A', 'tmp')]);
    await first.press();
    first.set('hooks[0].url', 'ab');
    const editor = await reload(first, { hooks: [hook('a', 'A', 7)] }, options);
    expect([editor.values().hooks, editor.conflicts]).toEqual([[hook('ab', 'A', 7)], []]);
  });

  test('and stays out on a page that has not shown its input', async () => {
    const defaults = { name: '', pin: 'secret' };
    const first = open(defaults, { inputs: { name: {}, pin: { as: { type: 'password' } } } });
    type('name', 'A');
    await reload(first, defaults, { inputs: { name: {} } });
    type('name', 'Ada');
    await pass(1_000);
    expect([stored().includes('Ada'), stored().includes('secret')]).toEqual([true, false]);
  });
});

test('a file in a list takes no other edit of the list with it', async () => {
  const first = open({ scans: ['/a', '/b'] });
  first.set('scans', ['/b', new File([], 'c')]);
  expect((await reload(first, { scans: ['/a', '/b'] })).values().scans).toEqual(['/b']);
});

test('what an effect fills in at the mount gives way to the draft', async () => {
  await leaveDraft();
  const Fill = ({ form }) =>
    useEffect(
      () => void (form.getValue('name') === 'Tern' && form.setValue('name', 'Default')),
      [form],
    );
  function Page() {
    const form = useFormStore({ defaultValues: TERN });
    useDraft(form, { key: 'boat', storage });
    return [
      <Fill key="fill" form={form} />,
      useFieldValue(form.field('name')),
      useConflicts(form).length,
    ];
  }
  expect(render(<Page />).container.textContent).toBe('Auk0');
});

test('a submit that ends after the unmount, or with a reset and a new key, removes it', async () => {
  const [first, answer] = [open(TERN), deferred()];
  type('name', 'Auk');
  await act(async () => void first.form.handleSubmit(() => answer)());
  first.unmount();
  await pass(1_000);
  expect(storage.texts.size).toBe(1);
  await act(async () => answer.resolve());
  expect(storage.texts.size).toBe(0);

  const editor = open(TERN);
  type('name', 'Auk');
  await act(async () =>
    editor.form.handleSubmit(
      () => (editor.form.reset(boat('Auk')), editor.change({ draft: { key: 'auk' } })),
    )(),
  );
  await pass(1_000);
  expect(storage.texts.size).toBe(0);
});

test('a record that is left during its submit keeps its draft, in case that fails', async () => {
  const [tern, gull] = [row(1, 'Tern'), row(2, 'Gull')];
  const editor = open(tern, { draft: { key: 'boat-1' } });
  const show = (record) =>
    act(() => {
      editor.form.reset(record);
      editor.change({ draft: { key: `boat-${record.id}` } });
    });
  type('name', 'Auk');
  await editor.press();
  show(gull);
  await editor.requests[0].fail();
  await pass(1_000);
  expect([editor.values(), [...storage.texts.keys()]]).toEqual([gull, ['boat-1']]);
  show(tern);
  expect(editor.values()).toEqual(row(1, 'Auk'));
});

describe('a form that loads its record', () => {
  const BLANK = { name: '', rows: [] };
  const LOADED = { name: 'Tern', rows: [row(1), row(2)] };
  async function reloadedOnPlaceholder(options) {
    const first = open(BLANK, { ...options, data: LOADED });
    act(() => first.form.array.remove('rows', 0));
    return reload(first, BLANK, options);
  }
  const NEWER = { name: 'Auk', rows: LOADED.rows };

  test.each([
    ['data', (editor) => editor.change({ data: NEWER })],
    ['keepEdits', ({ form }) => form.reset(NEWER, { keepEdits: true })],
    ['a plain reset', ({ form }) => form.reset(NEWER)],
  ])('by %s does not take its placeholder for the server', async (_, load) => {
    const editor = await reloadedOnPlaceholder();
    await pass(1_000);
    expect(editor.values()).toEqual({ name: 'Tern', rows: [row(2)] });
    act(() => load(editor));
    expect([editor.values(), editor.conflicts]).toEqual([{ name: 'Auk', rows: [row(2)] }, []]);
  });

  test.each([
    ['data', { data: undefined }, (editor) => editor.change({ data: NEWER })],
    ['a plain reset', {}, ({ form }) => form.reset(NEWER)],
    [
      'two equal resets',
      {},
      ({ form }) => (form.reset(NEWER), queueMicrotask(() => form.reset(NEWER))),
    ],
  ])(
    'by %s does not either, if the last page had the record from its start',
    async (_, options, load) => {
      const first = open(LOADED);
      act(() => first.form.array.remove('rows', 0));
      const editor = await reload(first, BLANK, options);
      await pass(1_000);
      if ('data' in options) expect(editor.values()).toEqual({ name: 'Tern', rows: [row(2)] });
      await act(async () => load(editor));
      expect(editor.values()).toEqual({ name: 'Auk', rows: [row(2)] });
      expect((await reload(editor, NEWER)).values().rows).toEqual([row(2)]);
    },
  );

  test.each([
    ['keepEdits', {}, ({ form }) => form.reset(NEWER, { keepEdits: true })],
    ['data', { data: BLANK, onConflict: 'theirs' }, (editor) => editor.change({ data: NEWER })],
  ])(
    'by %s gets the whole draft, though the blanks before it hid the edits',
    async (_, options, load) => {
      const first = open(LOADED);
      act(() => first.form.array.remove('rows', 0));
      const editor = await reload(await reload(first, BLANK, options), BLANK, options);
      await pass(1_000);
      await act(async () => load(editor));
      expect([editor.values(), editor.restored]).toEqual([{ name: 'Auk', rows: [row(2)] }, true]);
    },
  );

  test('puts no draft in a record with another id, and waits for its own', async () => {
    const [own, previous] = [
      { id: 1, ...TERN },
      { id: 2, ...TERN },
    ];
    const first = open(own);
    type('name', 'Auk');
    const editor = await reload(first, previous, { data: previous, auto: 100 });
    await pass(1_000);
    expect([editor.values(), editor.requests]).toEqual([previous, []]);
    editor.change({ data: own });
    expect(editor.values()).toEqual({ ...own, name: 'Auk' });
  });

  test('drops a restored draft on a later reset to the same record', async () => {
    await leaveDraft();
    const editor = open(TERN);
    await pass(1_000);
    act(() => editor.form.reset(TERN));
    await pass(1_000);
    expect([editor.values(), storage.texts.size]).toEqual([TERN, 0]);
  });

  test('keeps each record its own draft, if the key changes before the values', async () => {
    const [oban, wick] = [boat('Tern'), boat('Gull', 'Wick')];
    const editor = open(wick, { draft: { key: 'wick' } });
    const show = async (key, record) => {
      editor.change({ draft: { key } });
      await pass(1_000);
      const meanwhile = editor.values().name;
      act(() => editor.form.reset(record));
      return [meanwhile, editor.values().name];
    };
    type('name', 'Skua');
    expect([await show('oban', oban), storage.texts.has('oban')]).toEqual([
      ['Skua', 'Tern'],
      false,
    ]);
    type('name', 'Auk');
    expect([await show('wick', wick), await show('oban', oban)]).toEqual([
      ['Auk', 'Skua'],
      ['Skua', 'Auk'],
    ]);
  });

  test('waits for it if the draft has gaps, which a save would send as blanks', async () => {
    const editor = await reloadedOnPlaceholder({ draft: { omit: ['name'] }, data: undefined });
    expect([editor.values(), editor.restored]).toEqual([BLANK, false]);
    editor.change({ data: NEWER });
    expect([editor.values(), editor.restored]).toEqual([{ name: 'Auk', rows: [row(2)] }, true]);
  });

  test('keeps each record its own draft, as the key and the values change together', async () => {
    function Page({ record }) {
      const form = useFormStore({ defaultValues: record });
      useDraft(form, { key: record.port, storage });
      useEffect(() => form.reset(record), [form, record]);
      useEffect(() => void forms.push(form), [form]);
      return null;
    }
    const forms = [];
    const [oban, wick] = [boat('Tern'), boat('Gull', 'Wick')];
    const view = render(<Page record={oban} />);
    const names = [];
    for (const [name, next] of [
      ['Auk', wick],
      ['Skua', oban],
      [undefined, wick],
    ]) {
      await act(async () => name && forms[0].setValue('name', name));
      await act(async () => view.rerender(<Page record={next} />));
      names.push(forms[0].getValue('name'));
    }
    expect(names).toEqual(['Gull', 'Auk', 'Skua']);
  });
});

test("two tabs keep a draft each, and one that is clean leaves the other's alone", async () => {
  const tabs = [0, 1, 2].map(() => open(TERN, { inputs: {} }));
  tabs[0].set('name', 'Auk');
  tabs[1].set('', boat('Skua', 'Wick'));
  tabs[2].set('port', 'Ayr');
  await pass(1_000);
  tabs[2].set('port', 'Oban');
  for (const tab of tabs) tab.unmount();
  const editor = open(TERN);
  expect([editor.values(), editor.sides()]).toEqual([
    boat('Auk', 'Wick'),
    [['name', 'Tern', 'Auk', 'Skua']],
  ]);
});

test('two drafts that have the same rows both stay whole', async () => {
  const defaults = { rows: [row(1), row(2)] };
  const tabs = [open(defaults), open(defaults)];
  tabs.forEach((tab, index) => tab.set(`rows[${index}].name`, 'mine'));
  await pass(1_000);
  expect([open(defaults).values().rows, errors]).toEqual([[row(1, 'mine'), row(2, 'mine')], []]);
});

test('a tab that only looks leaves the draft to its writer', async () => {
  const writer = open(TERN, { inputs: {} });
  writer.set('name', 'Au');
  await pass(1_000);
  open(TERN, { inputs: {} }).unmount();
  writer.set('name', 'Auk');
  const editor = await reload(writer, TERN);
  expect([editor.values().name, editor.conflicts]).toEqual(['Auk', []]);
});

describe('with a storage that takes its time', () => {
  let slow;
  beforeEach(() => {
    const later =
      (run) =>
      (...args) =>
        new Promise((resolve) => setTimeout(() => resolve(run(...args)), 50));
    slow = {
      draft: {
        storage: {
          getItem: later(storage.getItem),
          setItem: later(storage.setItem),
          removeItem: later(storage.removeItem),
        },
      },
    };
  });

  test('a quick remount waits for the last write', async () => {
    const first = open(TERN, slow);
    await pass(1_000);
    type('name', 'Auk');
    first.unmount();
    const editor = open(TERN, slow);
    await pass(1_000);
    expect(editor.values().name).toBe('Auk');
  });

  test('what is picked before it answers stays, as a conflict', async () => {
    await leaveDraft();
    const editor = open(TERN, slow);
    editor.set('name', 'Skua');
    await pass(1_000);
    expect(editor.sides()).toEqual([['name', 'Tern', 'Skua', 'Auk']]);
  });

  test('a discard holds for a draft that has yet to be read', async () => {
    await leaveDraft();
    const editor = open(TERN, slow);
    act(editor.discard);
    await pass(1_000);
    expect([editor.values(), storage.texts.size]).toEqual([TERN, 0]);
  });
});

test('a slow storage keeps what was typed before it answered', async () => {
  await leaveDraft();
  const answer = deferred();
  const { getItem } = storage;
  const editor = open(TERN, {
    draft: { storage: { ...storage, getItem: (key) => answer.then(() => getItem(key)) } },
  });
  type('port', 'Wick');
  await pass(1_000);
  await act(async () => answer.resolve());
  expect([editor.values(), editor.restored]).toEqual([boat('Auk', 'Wick'), true]);
  await pass(1_000);
  expect((await reload(editor, TERN)).values()).toEqual(boat('Auk', 'Wick'));
});

describe('a problem is reported, and the form goes on', () => {
  test.each([
    ['is no JSON', () => '{"type":', 'could not open what is stored'],
    ['is not ours', () => '{"name":"Auk"}', 'could not open what is stored'],
    [
      'has a bad patch',
      (text) => text.replace('"/name"', '"/no/such"'),
      'could not restore a draft',
    ],
    [
      'has an unknown tag',
      (text) => text.replace('"Auk"', '{"$":"Code"}'),
      'the unknown tag "Code"',
    ],
    ['has another shape', (text) => text.replace('"/name"', '""'), 'does not have the shape'],
    [
      'has a bad conflict',
      (text) => text.replace('"conflicts":[]', '"conflicts":[null]'),
      'could not restore',
    ],
    [
      'has a bad path',
      (text) => text.replace('"conflicts":[]', '"conflicts":[{"path":[null]}]'),
      'path of a conflict',
    ],
    ['is older', (text) => text, 'it is version 0, and this is version 1', 1],
  ])('with a draft that %s', async (_, damage, message, version = 0) => {
    await leaveDraft();
    storage.setItem('boat', damage(storage.getItem('boat')));
    const editor = open(TERN, { draft: { version } });
    await pass();
    expect([editor.values(), editor.restored, errors.length]).toEqual([TERN, false, 1]);
    expect(errors[0]).toBeInstanceOf(OpticError);
    expect([errors[0].message, errors[0].found]).toEqual([
      expect.stringContaining(message),
      expect.anything(),
    ]);
    type('name', 'Skua');
    expect((await reload(editor, TERN, { draft: { version } })).values().name).toBe('Skua');
  });

  test.each([
    [
      'of the application',
      (text) =>
        text.replace('"version":1,"dataVersion":0,"base"', '"version":1,"dataVersion":2,"base"'),
    ],
    ['of the format', (text) => text.replace('"draft","version":1', '"draft","version":2')],
    [
      'of the store around it',
      (text) => text.replace('"store","version":1', '"store","version":2'),
    ],
  ])('with a newer version %s, which stays', async (_, upgrade) => {
    await leaveDraft();
    storage.setItem('boat', upgrade(storage.getItem('boat')));
    const editor = open(TERN);
    expect([editor.values(), errors[0].message]).toEqual([
      TERN,
      expect.stringContaining('version 2'),
    ]);
    type('port', 'Wick');
    await pass(1_000);
    type('port', 'Oban');
    await pass(1_000);
    expect(stored()).toContain('Auk');
  });

  test('with a full storage, once, and with a cycle', async () => {
    storage.setItem = () => {
      throw new Error('Quota');
    };
    const editor = open(TERN);
    for (const name of ['A', 'Au']) {
      type('name', name);
      await pass(1_000);
    }
    const ring = {};
    editor.set('ring', Object.assign(ring, { ring }));
    await pass(1_000);
    expect([editor.values().name, errors.map(({ message }) => message)]).toEqual([
      'Au',
      ["useDraft 'boat' could not save: Quota", expect.stringContaining('a cycle')],
    ]);
  });
});

test.each([
  [{ key: undefined }, 'a key or null'],
  [{ storage: {} }, 'a storage with getItem and setItem'],
  [{ version: '2' }, 'a whole number'],
  [{ omit: 'card' }, 'a list of paths'],
  [{ omit: ['cards[-1]'] }, 'in omit'],
])('the options %j are refused', (draft, message) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(() => open(TERN, { draft })).toThrow(message);
  logged.mockRestore();
});
