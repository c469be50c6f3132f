// The focus, when the row that has it leaves its list.
import { times } from '@optics/testing';
import { act, render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useField, useFieldList, useFormStore } from '../src/index.js';
import { Input, input } from './support/helpers.js';

const card = (id) => ({ id, text: `Card ${id}`, size: 's', tags: ['a', 'b'] });
const board = (...lists) => ({ columns: lists.map((cards, id) => ({ id, cards })) });

function Rows({ field, Row }) {
  return useFieldList(field).rows.map((row) => <Row key={row.key} field={row.field} />);
}

const Text = ({ field }) => <Input field={field.prop('text')} />;

function mountBoard(defaultValues, Card = Text) {
  const forms = [];
  const Column = ({ field }) => <Rows field={field.prop('cards')} Row={Card} />;
  function Board() {
    const form = useFormStore({ defaultValues });
    forms.push(form);
    return (
      <>
        <Rows field={form.field('columns')} Row={Column} />
        <input aria-label="search" />
      </>
    );
  }
  render(<Board />);
  const form = forms.at(-1);
  return { form, refetch: (...lists) => form.reset(board(...lists), { keepEdits: true }) };
}

const focus = (label) => act(() => input(label).focus());
const focused = () => document.activeElement.getAttribute('aria-label');

test('it follows the row, with the caret', () => {
  const { refetch } = mountBoard(board([card(1), card(2)], []));
  focus('columns[0].cards[0].text');
  document.activeElement.setSelectionRange(2, 2);
  act(() => refetch([card(2)], [card(1)]));
  expect([focused(), document.activeElement.selectionStart]).toEqual([
    'columns[1].cards[0].text',
    2,
  ]);
});

test('it follows the row when a new one takes its place', () => {
  const { refetch } = mountBoard(board([card(1)], []));
  focus('columns[0].cards[0].text');
  act(() => refetch([card(2)], [card(1)]));
  expect(focused()).toBe('columns[1].cards[0].text');
});

test('it follows a row that is removed and then appended', () => {
  const { form } = mountBoard(board([card(1)], []));
  focus('columns[0].cards[0].text');
  act(() => {
    form.array.remove('columns[0].cards', 0);
    form.array.append('columns[1].cards', card(1));
  });
  expect(focused()).toBe('columns[1].cards[0].text');
});

test('it stays where the program has put it since', () => {
  const { refetch } = mountBoard(board([card(1)], []));
  focus('columns[0].cards[0].text');
  act(() => {
    refetch([], [card(1)]);
    input('search').focus();
  });
  expect(focused()).toBe('search');
});

test('it goes to the new row that setFocus names', () => {
  const { form } = mountBoard(board([card(1)], []));
  focus('columns[0].cards[0].text');
  act(() =>
    form.batch(() => {
      form.array.append('columns[0].cards', card(2));
      form.array.remove('columns[0].cards', 0);
      form.array.append('columns[1].cards', card(1));
      form.setFocus('columns[0].cards[0].text');
    }),
  );
  expect(focused()).toBe('columns[0].cards[0].text');
});

test('it stays on its own radio', () => {
  function Sizes({ field }) {
    const { props } = useField(field.prop('size'));
    return ['s', 'm', 'l'].map((size) => (
      <input key={size} aria-label={size} type="radio" {...props} value={size} />
    ));
  }
  const { refetch } = mountBoard(board([card(1)], []), Sizes);
  focus('m');
  act(() => refetch([], [card(1)]));
  expect(focused()).toBe('m');
});

test.each([
  ['follows from a row with no id', ['a', 'b'], 'columns[1].cards[0].tags[1]'],
  ['does not go to another row with no id', ['new', 'a', 'b'], null],
])('it %s, inside the row that moves', (_, tags, expected) => {
  const Tags = ({ field }) => <Rows field={field.prop('tags')} Row={Input} />;
  const { refetch } = mountBoard(board([card(1)], []), Tags);
  focus('columns[0].cards[0].tags[1]');
  act(() => refetch([], [{ ...card(1), tags }]));
  expect(focused()).toBe(expected);
});

test('a loop that removes the focused row and many more reads each row a few times', () => {
  let reads = 0;
  const counted = (id) => ({
    id,
    text: '',
    more: {
      get it() {
        return ++reads;
      },
    },
  });
  const { form } = mountBoard(board(times(100, counted)));
  focus('columns[0].cards[0].text');
  reads = 0;
  act(() => times(99, () => form.array.remove('columns[0].cards', 0)));
  expect(reads).toBeLessThan(500);
});
