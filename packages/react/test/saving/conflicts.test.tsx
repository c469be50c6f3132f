import { numberText } from '@optics/core/text';
import { deepFreeze, times } from '@optics/testing';
import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { beginSave, useConflicts } from '../../src/index.js';
import { input, mountStore, renderLog, type } from '../support/helpers.js';
import { workOf } from '../support/work.js';
import { HOOKS, mountEditor, pass } from './editor.js';

const TERN = deepFreeze({ name: 'Tern', port: 'Oban' });
const boat = (name, port = 'Oban') => ({ name, port });

function clashing(options) {
  const editor = mountEditor(TERN, { auto: 100, ...options });
  type('name', 'Auk');
  editor.change({ data: boat('Skua') });
  return editor;
}

describe.each(HOOKS)('%s', (_, use) => {
  test('a conflict has both versions, and auto waits for it', async () => {
    const editor = clashing({ use });
    await pass(100_000);
    expect(editor.sides()).toEqual([['name', 'Tern', 'Auk', 'Skua']]);
    expect([editor.status, editor.requests, editor.conflicts[0].field.get()]).toEqual([
      'conflict',
      [],
      'Auk',
    ]);
  });

  test.each([
    ['keepMine', ({ conflicts }) => conflicts[0].keepMine(), 'Auk', 1],
    ['takeTheirs', ({ conflicts }) => conflicts[0].takeTheirs(), 'Skua', 0],
    ['an edit', () => type('name', 'Auks'), 'Auks', 1],
    ['an undo', ({ form }) => form.undo(), 'Skua', 0],
    ['a reset', ({ form }) => form.reset(), 'Skua', 0],
  ])('%s settles it', async (_name, settle, name, sends) => {
    const editor = clashing({ use });
    act(() => settle(editor));
    await pass(100);
    expect([editor.conflicts, input('name').value, editor.requests.length]).toEqual([
      [],
      name,
      sends,
    ]);
  });
});

test('takeTheirs can be undone, and does nothing once the conflict is settled', () => {
  const editor = clashing();
  const [{ takeTheirs }] = editor.conflicts;
  act(takeTheirs);
  act(editor.form.undo);
  act(takeTheirs);
  expect(editor.values().name).toBe('Auk');
});

test.each([
  ['mine', 'Auk'],
  ['theirs', 'Skua'],
])('onConflict %s settles it at once, and is no step', async (onConflict, name) => {
  const editor = mountEditor(TERN, { onConflict });
  type('port', 'Wick');
  type('name', 'Auk');
  await editor.press();
  await editor.requests[0].rebase(boat('Skua'));
  expect([editor.sent()[1], editor.statuses.includes('conflict')]).toEqual([
    boat(name, 'Wick'),
    false,
  ]);
  act(editor.form.undo);
  expect(editor.values()).toEqual(boat('Skua', onConflict === 'mine' ? 'Wick' : 'Oban'));
});

test('it outlives other edits and other data, and ends when they agree or take theirs back', () => {
  const editor = clashing();
  const { conflicts } = editor;
  type('port', 'Wick');
  editor.set('', structuredClone(editor.values()));
  editor.change({ data: { ...boat('Skua'), flag: 'NO' } });
  expect(editor.conflicts).toBe(conflicts);
  editor.change({ data: boat('Gull') });
  expect(editor.sides()).toEqual([['name', 'Tern', 'Auk', 'Gull']]);
  editor.change({ data: boat('Tern', 'Ayr') });
  expect(editor.sides()).toEqual([['port', 'Oban', 'Wick', 'Ayr']]);
  editor.change({ data: boat('Tern', 'Wick') });
  expect(editor.conflicts).toEqual([]);
});

test('an earlier step that was saved does not take their edit back', async () => {
  const editor = mountEditor(boat('First'));
  editor.set('name', 'Tern');
  act(() => beginSave(editor.form).accept());
  editor.set('name', 'Auk');
  editor.change({ data: boat('Skua') });
  act(editor.form.undo);
  act(editor.form.undo);
  expect(editor.values().name).toBe('Skua');
});

test('keepEdits opens one too, as does an answer, except over my own text', () => {
  const editor = mountEditor(TERN);
  type('name', 'Auk');
  act(() => editor.form.reset(boat('Skua'), { keepEdits: true }));
  expect(editor.sides()).toEqual([['name', 'Tern', 'Auk', 'Skua']]);

  let save;
  act(() => void (save = beginSave(editor.form)));
  type('name', 'Auks');
  type('port', 'Wick');
  act(() => save.accept(boat('MV Auk', 'Ayr')));
  expect([editor.values().name, editor.sides()]).toEqual([
    'Auks',
    [['port', 'Oban', 'Wick', 'Ayr']],
  ]);
});

test('text that does not parse is in conflict with their number', () => {
  const editor = mountEditor({ n: 1 }, { inputs: { n: { convert: numberText('en') } } });
  type('n', '1x');
  editor.change({ data: { n: 2 } });
  expect(editor.sides()).toEqual([['n', 1, '1x', 2]]);
  act(editor.conflicts[0].takeTheirs);
  expect([input('n').value, editor.status]).toEqual(['2', 'saved']);
});

describe('of rows', () => {
  /** `a1 b | c` is three lists' worth of rows: a letter is an id, and a digit what was typed. */
  const board = (text) => ({
    columns: text.split('|').map((cards, id) => ({
      id,
      cards: cards
        .split(' ')
        .filter(Boolean)
        .map((card) => ({ id: card[0], text: card.slice(1) })),
    })),
  });
  function merged(mine, theirs, options) {
    const editor = mountEditor(deepFreeze(board('a b c d||')), options);
    editor.set('', board(mine));
    editor.change({ data: board(theirs) });
    return editor;
  }

  describe.each([
    ['I remove what they edit', 'b c d||', 'a1 b c d||', false],
    ['I edit what they remove', 'a1 b c d||', 'b c d||', false],
    ['I remove what they move', 'b c d||', 'b c d|a|', false],
    ['I move what they remove', 'b c d|a|', 'b c d||', false],
    ['we move a row to two lists', 'b c d|a|', 'b c d||x a y', true],
    ['we move a row within its list', 'b c a d||', 'b c d a||', true],
  ])('%s', (_, mine, theirs, isMove) => {
    const withTheirRows = theirs.includes('x') ? `${mine}x y` : mine;
    test.each([
      ['keepMine', withTheirRows],
      ['takeTheirs', theirs],
    ])('%s', (choice, expected) => {
      const editor = merged(mine, theirs);
      expect(editor.conflicts).toMatchObject([{ isMove }]);
      act(editor.conflicts[0][choice]);
      expect([editor.values(), editor.conflicts]).toEqual([board(expected), []]);
    });
  });

  test('an error follows a row that they move, unless they have changed its value', () => {
    const editor = mountEditor(deepFreeze(board('a b c d||')));
    const errors = { 'columns[0].cards[0].text': 'Too short', 'columns[0].cards[1].text': 'Empty' };
    act(() => editor.form.setErrors(errors));
    editor.change({ data: board('c d|a b2|') });
    const paths = ['[0]', '[1].cards[0].text', '[1].cards[1]'];
    expect(paths.map((path) => editor.form.hasError(`columns${path}`))).toEqual([
      false,
      true,
      false,
    ]);
  });

  test('the error of a row that they remove does not pass to another with its id', () => {
    const order = (id, ...lines) => ({ id, lines: lines.map((line) => ({ id: line, text: '' })) });
    const editor = mountEditor({ orders: [order('a', 1, 2), order('b', 1, 2)] });
    act(() => editor.form.setErrors({ 'orders[0].lines[1].text': 'Empty' }));
    editor.change({ data: { orders: [order('a', 1), order('b', 1, 2)] } });
    expect(editor.form.hasError('orders')).toBe(false);
  });

  test('a move says where they have put the row, and follows it there', () => {
    const editor = merged('b c d|a|', 'b c d||x a');
    const paths = () => editor.conflicts.map(({ path, theirPath }) => [path, theirPath]);
    expect(paths()).toEqual([['columns[1].cards[0]', 'columns[2].cards[1]']]);
    editor.change({ data: board('b c d||x y a') });
    expect(paths()).toEqual([['columns[1].cards[0]', 'columns[2].cards[2]']]);
  });

  test.each([
    ['values', (letter) => letter],
    ['objects with no id', (letter) => ({ letter })],
  ])('a move among %s says where they have put the row', (_, rowOf) => {
    const listOf = (letters) => ({ rows: [...letters].map(rowOf) });
    const editor = mountEditor(listOf('abcd'));
    editor.set('', listOf('bcad'));
    editor.change({ data: listOf('bcda') });
    expect(editor.conflicts).toMatchObject([{ path: 'rows[2]', theirPath: 'rows[3]' }]);
  });

  test('one follows its row, whoever moves it to another list', () => {
    const editor = merged('a1 b c d||', 'a2 b c d||');
    act(() => editor.form.array.move('columns[0].cards', 0, 2));
    expect(editor.conflicts[0].path).toBe('columns[0].cards[2].text');
    act(() => editor.form.array.remove('columns[0].cards', 2));
    expect(editor.conflicts).toEqual([]);
    act(() => editor.form.array.append('columns[1].cards', { id: 'a', text: '1' }));
    expect(editor.sides()).toEqual([['columns[1].cards[0].text', '', '1', '2']]);

    const other = merged('a1 b c d||', 'a2 b c d||');
    other.change({ data: board('b c d||a2') });
    act(other.conflicts[0].takeTheirs);
    expect([other.values(), other.status]).toEqual([board('b c d||a2'), 'saved']);
  });

  test('an edit inside a row that both have moved settles nothing, and a move does', () => {
    const editor = merged('b c a d||', 'b c d a||');
    editor.set('columns[0].cards[2].text', '1');
    expect(editor.conflicts).toHaveLength(1);
    act(() => editor.form.array.move('columns[0].cards', 2, 0));
    expect(editor.conflicts).toEqual([]);
  });
});

test.each(['mine', 'theirs'])('onConflict %s takes linear work', async (onConflict) => {
  async function work(count) {
    const rows = (text) => times(count, (id) => ({ id, text }));
    const editor = mountEditor({ kept: rows(''), removed: rows('') }, { onConflict });
    editor.set('', { kept: rows('mine'), removed: [] });
    const total = await workOf(() =>
      editor.change({ data: { kept: rows('theirs'), removed: rows('theirs') } }),
    );
    expect(editor.values()).toEqual({
      kept: rows(onConflict),
      removed: onConflict === 'mine' ? [] : rows('theirs'),
    });
    return total;
  }
  expect(await work(800)).toBeLessThan((await work(200)) * 4.5);
});

test('a submit that succeeds settles those that the user had before them', async () => {
  const editor = clashing({ auto: false });
  await act(() => editor.form.handleSubmit(() => editor.form.setErrors({ port: 'Closed' }))());
  expect(editor.conflicts).toHaveLength(1);
  await act(() => editor.form.handleSubmit(() => undefined)());
  expect(editor.conflicts).toEqual([]);
});

test('a field has the conflicts at and below it, and renders for no other', () => {
  const { Logged, take } = renderLog();
  const Count = ({ field }) => (
    <output aria-label={String(field)}>{useConflicts(field).length}</output>
  );
  const { form } = mountStore({ defaultValues: { home: TERN, away: TERN } }, ({ form }) =>
    ['home', 'away'].map((path) => (
      <Logged key={path} id={path}>
        <Count field={form.field(path)} />
      </Logged>
    )),
  );
  take();
  act(() => form.field('home').set(boat('Auk', 'Ayr')));
  act(() => form.reset({ home: boat('Skua', 'Wick'), away: TERN }, { keepEdits: true }));
  expect([input('home').textContent, input('away').textContent, take()]).toEqual([
    '2',
    '0',
    ['home'],
  ]);
});
