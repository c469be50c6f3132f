import { OpticError } from '@optics/core';
import { numberText } from '@optics/core/text';
import { deepFreeze, deferred } from '@optics/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { useFormStore, useSave } from '../../src/index.js';
import { input, type } from '../support/helpers.js';
import { HOOKS, mountEditor, pass } from './editor.js';

const TERN = deepFreeze({ name: 'Tern', port: 'Oban', revision: 1 });
const boat = (more) => ({ ...TERN, ...more });
const revision = (data) => data.revision;
const row = (id, name = String(id)) => ({ id, name });

describe.each(HOOKS)('%s', (_, use) => {
  test('a submit validates, sends the output and the changes, and takes the answer', async () => {
    const schema = z.object({ name: z.string().trim().min(1, 'Required'), port: z.string() });
    const editor = mountEditor(TERN, { use, form: { schema, shouldFocusError: true } });
    type('name', '');
    expect(await editor.press()).toEqual([false]);
    expect([editor.status, editor.shown(), editor.requests]).toEqual(['invalid', 'Required', []]);
    expect(document.activeElement).toBe(input('name'));

    type('name', ' Auk');
    expect(editor.status).toBe('unsaved');
    expect(fireEvent.submit(screen.getByRole('form'))).toBe(false);
    await pass();
    expect(editor.status).toBe('saving');
    expect(editor.requests).toMatchObject([
      {
        defaults: TERN,
        values: { name: ' Auk' },
        output: { name: 'Auk' },
        changes: { name: ' Auk' },
      },
    ]);
    await editor.requests[0].accept(boat({ name: 'Auk', revision: 2 }));
    expect([editor.status, editor.values()]).toEqual(['saved', boat({ name: 'Auk', revision: 2 })]);
  });

  test('auto waits for a pause, and sends what was typed during a save after it', async () => {
    const editor = mountEditor(TERN, { use, auto: 800 });
    type('name', 'A');
    await pass(799);
    type('name', 'Au');
    await pass(799);
    expect(editor.requests).toEqual([]);
    await pass(1);
    type('name', 'Auk');
    await pass(5_000);
    expect(editor.requests).toHaveLength(1);
    await editor.requests[0].returns();
    await pass();
    await editor.requests[1].returns();
    await pass(100_000);
    expect(editor.sent().map(({ name }) => name)).toEqual(['Au', 'Auk']);
    expect(editor.statuses).toEqual(['saved', 'unsaved', 'saving', 'unsaved', 'saving', 'saved']);
  });

  test('auto shows an error only where the user has been, and is no submit', async () => {
    const schema = z.object({
      name: z.string().min(3, 'Short'),
      port: z.string().min(1, 'Where?'),
    });
    const form = { schema, shouldFocusError: true };
    const editor = mountEditor({ name: '', port: '' }, { use, auto: 100, form });
    type('name', 'A');
    await pass(100);
    expect([editor.status, editor.shown()]).toEqual(['invalid', 'Short']);
    type('name', 'Auk');
    await pass(10_000);
    expect([editor.status, editor.shown(), editor.requests]).toEqual(['invalid', '', []]);
    expect(document.activeElement).toBe(document.body);
    type('port', 'Wick');
    await pass(100);
    expect(editor.sent()).toEqual([{ name: 'Auk', port: 'Wick' }]);
    expect(editor.form.formState?.isSubmitting).toBeFalsy();
  });

  test('data is merged in, and undo takes back only my edit', async () => {
    const editor = mountEditor(boat({ name: '', port: '' }), { use, auto: 100, data: undefined });
    editor.change({ data: TERN });
    type('name', 'Auk');
    editor.change({ data: boat({ port: 'Wick' }) });
    await pass(100);
    await editor.requests[0].returns();
    expect(editor.values()).toEqual(boat({ name: 'Auk', port: 'Wick' }));
    act(editor.form.undo);
    await pass(100);
    expect(editor.sent().at(-1)).toEqual(boat({ port: 'Wick' }));
  });

  test('an unmount saves at once, and what was typed during a save follows it', async () => {
    const editor = mountEditor(TERN, { use, auto: 800 });
    type('name', 'Auk');
    editor.unmount();
    expect(editor.sent()).toEqual([boat({ name: 'Auk' })]);

    const busy = mountEditor(TERN, { use, auto: 800 });
    type('name', 'Auk');
    await pass(800);
    type('port', 'Wick');
    busy.unmount();
    await busy.requests[0].returns();
    expect(busy.sent().at(-1)).toEqual(boat({ name: 'Auk', port: 'Wick' }));
  });
});

describe('save()', () => {
  test('during a save is sent after it, once, and tells whether the server has it all', async () => {
    const editor = mountEditor(TERN);
    type('name', 'Auk');
    const first = await editor.press();
    type('name', 'Skua');
    const [second, third] = [await editor.press(), await editor.press()];
    expect(editor.requests).toHaveLength(1);
    await editor.requests[0].returns();
    await editor.requests[1].returns();
    expect([first, second, third, editor.requests.length]).toEqual([[false], [true], [true], 2]);
  });

  test('sends a form that has not been edited, and works inside handleSubmit', async () => {
    const editor = mountEditor(TERN);
    const results = [];
    await act(
      async () => void editor.form.handleSubmit(async () => results.push(await editor.save()))(),
    );
    await editor.requests[0].returns();
    expect([results, editor.sent()]).toEqual([[true], [TERN]]);
  });

  test('keeps its identity, and calls the latest send', async () => {
    const editor = mountEditor(TERN);
    const [{ save }, send] = [editor, vi.fn()];
    editor.change({ send });
    expect([editor.save === save, await editor.press()]).toEqual([true, [true]]);
    expect(send).toHaveBeenCalledOnce();
  });

  test('shows a refusal, which auto does not repeat until something changes', async () => {
    const editor = mountEditor(TERN, { auto: 100, form: { shouldFocusError: true } });
    type('name', 'Auk');
    await pass(100);
    await editor.requests[0].refuse({ name: 'Taken in Oban' });
    await pass(100_000);
    expect([editor.status, editor.shown(), editor.requests.length]).toEqual([
      'invalid',
      'Taken in Oban',
      1,
    ]);
    expect(document.activeElement).toBe(document.body);

    const result = await editor.press();
    await editor.requests[1].refuse({ name: 'Taken in Oban' });
    expect([result, document.activeElement]).toEqual([[false], input('name')]);
    type('port', 'Wick');
    await pass(100);
    await editor.requests[2].returns();
    expect([editor.status, editor.shown()]).toEqual(['saved', '']);
  });

  test.each([
    ['accept', Promise.resolve(TERN)],
    ['accept', 'OK'],
    ['rebase', undefined],
  ])('fails if %s is given %o, and the edits stay', async (answer, data) => {
    const editor = mountEditor(TERN, { send: (save) => save[answer](data) });
    type('name', 'Auk');
    await editor.press();
    expect([editor.status, editor.values().name]).toEqual(['failed', 'Auk']);
    expect(editor.error.message).toContain(`${answer} expected the server's version`);
  });

  test('is free at once when the form gets another record, whose values a late answer leaves alone', async () => {
    const editor = mountEditor(TERN, { revision });
    type('name', 'Auk');
    await editor.press();
    const waiting = await editor.press();
    const other = boat({ name: 'Other' });
    await act(async () => editor.form.reset(other));
    expect([editor.status, waiting]).toEqual(['saved', [false]]);
    await editor.requests[0].rebase(boat({ port: 'Wick', revision: 9 }));
    expect([editor.values(), editor.requests.length]).toEqual([other, 1]);
  });

  test('may clear the form when it is done, and that sets off no endless saves', async () => {
    const send = vi.fn(async () => editor.form.reset());
    const editor = mountEditor(TERN, { auto: 100, send });
    type('name', 'Auk');
    expect([await editor.press(), editor.status]).toEqual([[true], 'saved']);
    type('name', 'Auk');
    await pass(100_000);
    expect(send.mock.calls.map(([{ values }]) => values.name)).toEqual(['Auk', 'Auk', 'Tern']);
  });

  test('that was refused is saved once the server has the same', async () => {
    const editor = mountEditor(TERN);
    type('name', 'Auk');
    await editor.press();
    await editor.requests[0].refuse({});
    editor.change({ data: boat({ name: 'Auk' }) });
    expect(editor.status).toBe('saved');
  });

  test('is taken back if the form is reset while the server stores it', async () => {
    const editor = mountEditor(TERN, { auto: 100 });
    type('name', 'Auk');
    await pass(100);
    act(() => editor.form.reset());
    await editor.requests[0].accept(boat({ name: 'Auk', revision: 2 }));
    expect(editor.status).toBe('unsaved');
    await pass(100);
    expect(editor.sent().at(-1)).toEqual(boat({ revision: 2 }));
  });
});

describe('auto', () => {
  test('tries again less and less often, and at once when the browser comes online', async () => {
    const times = [];
    const error = new Error('Offline');
    const send = () => (times.push(Date.now()), Promise.reject(error));
    const editor = mountEditor(TERN, { auto: 100, send });
    type('name', 'Auk');
    await pass(200_000);
    expect(times.slice(1).map((time, index) => (time - times[index]) / 1000)).toEqual([
      1, 2, 4, 8, 16, 32, 60, 60,
    ]);
    expect([editor.status, editor.error, editor.values().name]).toEqual(['failed', error, 'Auk']);
    editor.change({ send: () => undefined });
    await act(async () => fireEvent.online(window));
    expect([editor.status, editor.error]).toEqual(['saved', undefined]);
  });

  test.each([
    ['pagehide', () => window.dispatchEvent(new Event('pagehide'))],
    ['visibilitychange', () => document.dispatchEvent(new Event('visibilitychange'))],
  ])('has sent before %s ends', async (_, hide) => {
    const state = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
    const editor = mountEditor(TERN, { auto: 800, form: { schema: z.any() } });
    type('name', 'Auk');
    act(() => expect([hide(), editor.requests.length]).toEqual([true, 1]));
    state.mockRestore();
  });

  test('can be switched on and off, and without it nothing is sent', async () => {
    const editor = mountEditor(TERN, { auto: 100 });
    type('name', 'Auk');
    editor.change({ auto: false });
    await pass(1_000);
    expect(editor.requests).toEqual([]);
    editor.change({ auto: 0 });
    await pass();
    expect(editor.requests).toHaveLength(1);
  });

  test("asks a field's own validator, even at an unmount, and sends no value behind bad text", async () => {
    const inputs = {
      name: { validate: (name) => name === 'x' && 'No' },
      n: { convert: numberText('en') },
    };
    const editor = mountEditor({ name: '', n: 1 }, { auto: 100, inputs });
    type('n', '2');
    type('n', '2x');
    await pass(100);
    expect(editor.status).toBe('invalid');
    type('n', '2');
    await pass(100);
    type('name', 'x');
    editor.unmount();
    await editor.requests[0].returns();
    expect(editor.sent()).toEqual([{ name: '', n: 2 }]);
  });

  test('sends only values that a slow validator has seen', async () => {
    const asked = [];
    const validate = (name) => asked[asked.push(Object.assign(deferred(), { name })) - 1];
    const editor = mountEditor(TERN, { auto: 100, inputs: { name: { validate } } });
    type('name', 'Auk');
    await pass(100);
    type('name', 'Bad');
    await act(async () => asked[0].resolve());
    await act(async () => asked.at(-1).resolve('Taken'));
    expect([editor.requests, editor.shown()]).toEqual([[], 'Taken']);
  });

  test('does not chase the space that a server trims, which goes when the user leaves', async () => {
    const send = vi.fn(({ values, accept }) =>
      accept({ name: values.name.trim().replace('b', 'B') }),
    );
    const editor = mountEditor({ name: '' }, { auto: 100, send });
    act(() => input('name').focus());
    type('name', 'big ');
    await pass(100_000);
    expect([send.mock.calls.length, input('name').value, editor.status]).toEqual([
      1,
      'Big ',
      'unsaved',
    ]);
    act(() => input('name').blur());
    expect([input('name').value, editor.status]).toEqual(['Big', 'saved']);
  });

  test('leaves a deleted row to undo', async () => {
    const editor = mountEditor({ rows: [row(1), row(2)] }, { auto: 100 });
    act(() => editor.form.array.remove('rows', 0));
    await pass(100);
    await editor.requests[0].accept({ rows: [row(2)] });
    act(editor.form.undo);
    await pass(100);
    expect(editor.sent().at(-1)).toEqual({ rows: [row(1), row(2)] });
  });
});

describe('data', () => {
  async function saving(options) {
    const editor = mountEditor(TERN, { data: TERN, ...options });
    type('name', 'Auk');
    await editor.press();
    return editor;
  }

  test('that is older than what the form has seen is ignored', async () => {
    const editor = await saving({ revision });
    await editor.requests[0].accept(boat({ name: 'Auk', revision: 3 }));
    editor.change({ data: boat({ port: 'Ayr', revision: 2 }) });
    expect(editor.values()).toEqual(boat({ name: 'Auk', revision: 3 }));
  });

  test('from before a save that got no answer is ignored too', async () => {
    const editor = await saving({ revision, data: undefined });
    await editor.requests[0].returns();
    editor.change({ data: TERN });
    expect(editor.values().name).toBe('Auk');
  });

  test.each([
    ['with', revision],
    ['without', undefined],
  ])('from during a save, %s a revision, comes after it if it is newer', async (_, revision) => {
    const editor = await saving({ revision });
    editor.change({ data: boat({ name: 'Auk', port: 'Wick', revision: 3 }) });
    await editor.requests[0].accept(boat({ name: 'Auk', revision: 2 }));
    expect([editor.values().port, editor.status]).toEqual(['Wick', 'saved']);

    type('name', 'Skua');
    await editor.press();
    editor.change({ data: boat({ name: 'Auk', port: 'Ayr', revision: 4 }) });
    await editor.requests[1].accept(boat({ name: 'Skua', port: 'Ayr', revision: 5 }));
    expect([editor.values().name, editor.status]).toEqual(['Skua', 'saved']);
  });

  test('from before a save with no answer takes none of it back', async () => {
    const editor = await saving();
    editor.change({ data: boat({ port: 'Wick' }) });
    await editor.requests[0].returns();
    expect([editor.values(), editor.status]).toEqual([
      boat({ name: 'Auk', port: 'Wick' }),
      'saved',
    ]);
  });

  test.each(['during', 'after'])(
    'gives a new row its id, from a refetch %s a save with no answer',
    async (when) => {
      const editor = mountEditor({ rows: [] });
      editor.set('rows', [row('tmp', 'mast')]);
      await editor.press();
      editor.set('rows[0].name', 'masthead');
      const refetch = () => editor.change({ data: { rows: [row(7, 'mast')] } });
      if (when === 'during') refetch();
      await editor.requests[0].returns();
      refetch();
      expect([editor.values().rows, editor.conflicts]).toEqual([[row(7, 'masthead')], []]);
    },
  );

  test('may be written anew in each render', async () => {
    const editor = await saving();
    await editor.requests[0].returns();
    editor.change({ data: boat() });
    expect(editor.values().name).toBe('Auk');
  });
});

describe('a query that is updated optimistically', () => {
  test.each([
    ['with', revision],
    ['without', undefined],
  ])('%s a revision, proves nothing when the save fails', async (_, revision) => {
    const editor = mountEditor(TERN, { data: TERN, auto: 100, revision });
    type('name', 'Auk');
    await pass(100);
    editor.change({ data: structuredClone(editor.sent()[0]) });
    await editor.requests[0].fail();
    editor.change({ data: TERN });
    expect([editor.status, editor.values().name]).toEqual(['failed', 'Auk']);
  });

  test('does not bring a temporary id back', async () => {
    const editor = mountEditor({ rows: [] });
    editor.set('rows', [row('tmp', 'a')]);
    await editor.press();
    editor.change({ data: editor.sent()[0] });
    editor.set('rows[0].name', 'ab');
    await editor.requests[0].accept({ rows: [row(1, 'a')] });
    expect([editor.values().rows, editor.conflicts]).toEqual([[row(1, 'ab')], []]);
  });
});

describe.each([
  ['with', revision],
  ['without', undefined],
])('a server that answers with nothing, %s a revision', (_, revision) => {
  async function saved(...names) {
    const editor = mountEditor(TERN, { data: TERN, auto: 100, revision });
    for (const name of names) {
      type('name', name);
      await pass(100);
      await editor.requests.at(-1).returns();
    }
    return editor;
  }

  test('has its tidied text taken from the refetch', async () => {
    const editor = await saved(' auk');
    editor.change({ data: boat({ name: 'Auk', revision: 2 }) });
    expect([editor.values().name, editor.status]).toEqual(['Auk', 'saved']);
  });

  test('does not have a save taken back by the refetch of the one before', async () => {
    const editor = await saved('Big ', 'Big boat');
    editor.change({ data: boat({ name: 'Big', revision: 2 }) });
    expect(editor.values().name).toBe('Big boat');
    editor.change({ data: boat({ name: 'Theirs', revision: 4 }) });
    expect(editor.values().name).toBe('Theirs');
  });

  test('may leave one of the edits out', async () => {
    const editor = mountEditor(TERN, { revision });
    editor.set('', boat({ name: 'Auk', port: 'Wick' }));
    await editor.press();
    await editor.requests[0].returns();
    editor.change({ data: boat({ name: 'Auk', revision: 2 }) });
    expect(editor.values().port).toBe('Oban');
  });

  test('keeps a save too if the refetch of the one before comes during it', async () => {
    const editor = await saved('Big ');
    type('name', 'Big boat');
    await pass(100);
    editor.change({ data: boat({ name: 'Big', revision: 2 }) });
    await editor.requests[1].returns();
    expect([editor.values().name, editor.status]).toEqual(['Big boat', 'saved']);
  });

  test('gives a new row its id by such a refetch', async () => {
    const editor = mountEditor({ rows: [], revision: 1 }, { auto: 100, revision });
    editor.set('rows', [row('tmp', 'a')]);
    await pass(100);
    await editor.requests[0].returns();
    editor.set('rows[0].name', 'ab');
    await pass(100);
    editor.change({ data: { rows: [row(7, 'a')], revision: 2 } });
    await editor.requests[1].returns();
    expect([editor.values().rows, editor.status]).toEqual([[row(7, 'ab')], 'saved']);
  });

  test('may round a number that is typed on', async () => {
    const editor = mountEditor({ n: 0, revision: 1 }, { revision });
    editor.set('n', 1.234);
    await editor.press();
    await editor.requests[0].returns();
    editor.set('n', 1.2345);
    editor.change({ data: { n: 1.23, revision: 2 } });
    expect([editor.values().n, editor.conflicts]).toEqual([1.2345, []]);
  });
});

test('data that comes while a validator is asked is merged first, and its conflict stops the save', async () => {
  const asking = deferred();
  const editor = mountEditor(TERN, { inputs: { name: { validate: () => asking } } });
  type('name', 'Auk');
  const result = await editor.press();
  editor.change({ data: boat({ name: 'Skua' }) });
  await act(async () => asking.resolve());
  expect([result, editor.requests, editor.status]).toEqual([[false], [], 'conflict']);
});

test('what a listener writes in answer to a save is not saved again and again', async () => {
  const send = vi.fn(({ values, accept }) =>
    accept({ rows: [{ ...values.rows[0], at: Date.now() }], total: 0.3 }),
  );
  const editor = mountEditor({ rows: [{ id: 1, n: 0 }], total: 0 }, { auto: 100, send });
  editor.form.subscribe('rows', ([{ n }]) => editor.form.setValue('total', n + 0.2));
  editor.set('rows[0].n', 0.1);
  await pass(10_000);
  expect(send).toHaveBeenCalledOnce();
});

test('an error after the answer is told, and the answer stands', async () => {
  const error = new Error('In a toast');
  const editor = mountEditor(TERN, { send: ({ accept }) => (accept(), Promise.reject(error)) });
  expect([await editor.press(), editor.error]).toEqual([[true], error]);
  type('name', 'Auk');
  expect(editor.status).toBe('unsaved');
});

describe('rebase', () => {
  test('merges, validates and sends again', async () => {
    const editor = mountEditor(TERN, {
      revision,
      form: { schema: z.looseObject({ port: z.string().toUpperCase() }) },
    });
    type('name', 'Auk');
    const result = await editor.press();
    await editor.requests[0].rebase(boat({ port: 'Wick', revision: 2 }));
    expect(editor.requests[1].output).toEqual({ name: 'Auk', port: 'WICK', revision: 2 });
    await editor.requests[1].returns();
    expect([result, editor.statuses.slice(-2)]).toEqual([[true], ['saving', 'saved']]);
  });

  test('gives up after five sends', async () => {
    const send = vi.fn(({ values, rebase }) => rebase(boat({ revision: values.revision + 1 })));
    const editor = mountEditor(TERN, { send });
    type('name', 'Auk');
    expect([await editor.press(), send.mock.calls.length, editor.status]).toEqual([
      [false],
      5,
      'failed',
    ]);
    expect(editor.error).toBeInstanceOf(OpticError);
  });

  test('stops at a conflict, which a save that was already waiting does not overrule', async () => {
    const editor = mountEditor(TERN, { auto: 100 });
    type('name', 'Auk');
    const results = [await editor.press(), await editor.press()];
    await editor.requests[0].rebase(boat({ name: 'Skua', revision: 2 }));
    await pass(100_000);
    expect([results, editor.status, editor.requests.length]).toEqual([
      [[false], [false]],
      'conflict',
      1,
    ]);
    await editor.press();
    expect([editor.sent()[1], editor.conflicts]).toEqual([boat({ name: 'Auk', revision: 2 }), []]);
  });
});

describe('after an answer is lost', () => {
  async function lost(defaults, path, value) {
    const editor = mountEditor(defaults, { auto: 100 });
    editor.set(path, value);
    await pass(100);
    await editor.requests[0].fail();
    return editor;
  }

  test('a form that is back at its defaults is not saved, and its changes say so', async () => {
    const editor = await lost(TERN, 'name', 'Auk');
    type('name', 'Tern');
    expect(editor.status).toBe('failed');
    await pass(100);
    expect(editor.requests[1].changes).toEqual({ name: 'Tern' });
    await editor.requests[1].rebase(boat({ name: 'Auk', revision: 2 }));
    expect(editor.sent()[2]).toEqual(boat({ revision: 2 }));
  });

  test('a null is still among the changes', async () => {
    const editor = await lost(TERN, 'port', null);
    await pass(1_000);
    expect(editor.requests[1].changes).toEqual({ port: null });
  });

  test('data that has only that save takes nothing of the next back', async () => {
    const editor = await lost(TERN, 'name', 'Auk');
    type('port', 'Wick');
    await pass(100);
    editor.change({ data: boat({ name: 'Auk', revision: 2 }) });
    await editor.requests[1].accept(boat({ name: 'Auk', port: 'Wick', revision: 3 }));
    expect(editor.values().port).toBe('Wick');
  });

  test('data that has the save ends the failure', async () => {
    const editor = await lost(TERN, 'name', 'Auk');
    editor.change({ data: boat({ name: 'Auk', revision: 2 }) });
    await pass(100_000);
    expect([editor.status, editor.error, editor.requests.length]).toEqual(['saved', undefined, 1]);
  });

  test('my own text is no conflict, even if the server has tidied it', async () => {
    const editor = await lost({ name: '', rows: [] }, '', {
      name: "it's ",
      rows: [row('tmp', "what's ")],
    });
    editor.set('', { name: "it's on", rows: [row('tmp', "what's up")] });
    editor.change({ data: { name: 'It’s', rows: [row(7, 'What’s')] } });
    expect([editor.values(), editor.conflicts]).toEqual([
      { name: "it's on", rows: [row(7, "what's up")] },
      [],
    ]);
  });

  test("someone else's row is not taken for mine, and one with my id is a conflict", async () => {
    const editor = await lost({ rows: [] }, 'rows', [row(null, 'Anna'), row('rope', 'Two')]);
    editor.change({ data: { rows: [row(5, 'Ann'), row('rope', 'Three')] } });
    expect(
      editor
        .values()
        .rows.map(({ name }) => name)
        .sort(),
    ).toEqual(['Ann', 'Anna', 'Two']);
    expect(editor.conflicts).toMatchObject([{ mine: 'Two', theirs: 'Three' }]);
  });

  test('the first try is still known after many that never left', async () => {
    const editor = await lost({ rows: [] }, 'rows', [row(null, 'first')]);
    for (let count = 0; count < 30; count++) {
      editor.set('rows[0].name', `try ${count}`);
      await pass(100);
      await editor.requests.at(-1).fail();
    }
    editor.change({ data: { rows: [row(7, 'first')] } });
    expect(editor.values().rows).toEqual([row(7, 'try 29')]);
  });
});

test.each([
  [undefined, 'options such as { send }'],
  [{}, 'a function as send'],
  [{ send: vi.fn(), auto: true }, 'milliseconds as auto'],
  [{ send: vi.fn(), revision: 'version' }, 'a function as revision'],
  [{ send: vi.fn(), onConflict: 'ours' }, 'ask, mine, theirs as onConflict'],
  [
    { send: vi.fn(), data: { tag: 'W/1' }, revision: ({ tag }) => tag },
    'revision expected a number',
  ],
])('the options %j are refused', (options, message) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  function Page() {
    return useSave(useFormStore({ defaultValues: {} }), options).status;
  }
  expect(() => render(<Page />)).toThrow(message);
  logged.mockRestore();
});
