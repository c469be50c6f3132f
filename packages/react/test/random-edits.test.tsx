import { deepFreeze, deferred, forAllAsync } from '@optics/testing';
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { useField, useFieldList, useFormState, useFormStore } from '../src/index.js';
import { isSlow, NaiveForm, rowOf, schemaErrorsOf, verdictOn } from './support/naive-form.js';

const DEFAULTS = deepFreeze({
  title: 'a',
  rows: [
    { id: 1, name: 'a' },
    { id: 2, name: 'b?' },
  ],
});

const TEXTS = ['', 'a', 'b?', 'x', 'x?', 'h', 'c?'];

/** The real form. `seen` has what each mounted part last rendered. */
function mountReal(mode) {
  const real = { seen: new Map(), questions: [], outcomes: [], saved: [] };
  const show = (name, state) => void real.seen.set(name, state);

  function Text({ id, field }) {
    const validate = (text) => {
      if (!isSlow(text)) return verdictOn(text);
      const answer = deferred();
      real.questions.push({ id, text, answer });
      return answer;
    };
    const state = useField(field, { validate });
    show(id, state);
    return <input data-id={id} {...state.props} />;
  }
  function Row({ field }) {
    return <Text id={useField(field.focus('id')).value} field={field.focus('name')} />;
  }
  function Rows({ field }) {
    const list = useFieldList(field);
    show('list', list);
    return list.rows.map(({ key, field: row }) => <Row key={key} field={row} />);
  }
  function Whole({ form }) {
    show('state', useFormState(form));
    show('root', useField(form.field('')));
    return null;
  }
  function Owner({ title, rows }) {
    const form = useFormStore({ defaultValues: DEFAULTS, mode, resolver: schemaErrorsOf });
    show('form', form);
    return (
      <>
        {title && <Text id="title" field={form.field('title')} />}
        {rows && <Rows field={form.field('rows')} />}
        <Whole form={form} />
      </>
    );
  }
  const view = render(<Owner title rows />);
  return Object.assign(real, {
    form: real.seen.get('form'),
    showOnly: (parts) => view.rerender(<Owner {...parts} />),
    inputOf: ({ id }) => view.container.querySelector(`[data-id="${id}"]`),
  });
}

const pick = (items, n) => items[n % items.length];

/** Answers all that was ever asked about a field, so that the outdated answers come last. */
function answer({ real, naive }, id) {
  for (const question of real.questions.toReversed())
    if (question.id === id) question.answer.resolve(verdictOn(question.text));
  real.questions = real.questions.filter((question) => question.id !== id);
  naive.answer(id);
}

/** `choose` gives the arguments of a list operation, and the rows that it should leave. */
const listAction = (name, choose) => (world, x, y) => {
  const { real, naive } = world;
  const { rows } = naive;
  if (rows.length === 0 && name !== 'append') return;
  const row = { id: ++world.lastId, name: pick(TEXTS, y) };
  const [args, next] = choose({
    rows,
    a: x % rows.length,
    b: y % rows.length,
    row,
    cell: rowOf(row),
  });
  real.form.array[name]('rows', ...args);
  if (next.length !== rows.length || next.some((cell, at) => cell !== rows[at]))
    naive.arrange(next, true);
};

/** A real move of the focus would blur the last input, which is an action of its own here. */
function enter(input, value, { hasFocus }) {
  const focused = vi.spyOn(document, 'activeElement', 'get');
  focused.mockReturnValue(hasFocus ? input : document.body);
  fireEvent.change(input, { target: { value } });
  focused.mockRestore();
}

const ACTIONS = {
  type({ real, naive }, x, y) {
    const cell = pick(naive.mounted, x);
    if (!cell) return;
    enter(real.inputOf(cell), pick(TEXTS, y), { hasFocus: true });
    naive.type(cell, pick(TEXTS, y));
  },
  autofill({ real, naive }, x, y) {
    const cell = pick(naive.mounted, x);
    if (!cell) return;
    enter(real.inputOf(cell), pick(TEXTS, y), { hasFocus: false });
    naive.type(cell, pick(TEXTS, y), { isAutofilled: true });
  },
  blur({ real, naive }, x) {
    const cell = pick(naive.mounted, x);
    if (!cell) return;
    fireEvent.blur(real.inputOf(cell));
    naive.blur(cell);
  },
  append: listAction('append', ({ rows, row, cell }) => [[row], [...rows, cell]]),
  prepend: listAction('prepend', ({ rows, row, cell }) => [[row], [cell, ...rows]]),
  insert: listAction('insert', ({ rows, a, row, cell }) => [[a, row], rows.toSpliced(a, 0, cell)]),
  remove: listAction('remove', ({ rows, a }) => [[a], rows.toSpliced(a, 1)]),
  swap: listAction('swap', ({ rows, a, b }) => [[a, b], rows.with(a, rows[b]).with(b, rows[a])]),
  move: listAction('move', ({ rows, a, b }) => [
    [a, b],
    rows.toSpliced(a, 1).toSpliced(b, 0, rows[a]),
  ]),
  clear: listAction('clear', () => [[], []]),
  reverseCopies({ real, naive }) {
    void real.form.setValue('rows', naive.values.rows.toReversed());
    naive.arrange(naive.rows.toReversed(), false);
  },
  undo({ real, naive }) {
    real.form.undo();
    naive.travel(naive.past, naive.future);
  },
  redo({ real, naive }) {
    real.form.redo();
    naive.travel(naive.future, naive.past);
  },
  reset({ real, naive }) {
    real.form.reset();
    naive.reset();
  },
  load(world, x, y) {
    const { title, rows } = world.naive.values;
    const kept = rows
      .slice(x % 2)
      .map((row, at) => (at === 0 ? { ...row, name: pick(TEXTS, y) } : row));
    const values = deepFreeze({ title, rows: [{ id: ++world.lastId, name: 'a' }, ...kept] });
    world.real.form.reset(values);
    world.naive.reset(values);
  },
  setError({ real, naive }, x) {
    const [path, cell] = pick([...naive.cells], x);
    real.form.setErrors({ [path]: 'From the server' });
    naive.setError(cell);
  },
  submit({ real, naive }) {
    const submit = real.form.handleSubmit((values) => real.saved.push(values));
    void submit().then((outcome) => real.outcomes.push(outcome));
    naive.startSubmit();
  },
  answer: (world, x) => answer(world, pick(world.real.questions, x)?.id),
  toggle({ real, naive }, x) {
    naive.toggle(pick(['title', 'rows'], x));
    real.showOnly(naive.isShown);
  },
};

function expectAgreement({ real, naive }) {
  const { seen } = real;
  const state = seen.get('state');
  expect(real.form.getValue()).toEqual(naive.values);
  expect([real.outcomes, real.saved]).toEqual([naive.outcomes, naive.saved]);

  const held = [];
  for (const [path, cell] of naive.cells) {
    const error = path.split('.').reduce((tree, key) => tree?.[key], state.errors);
    expect([path, error?.message]).toEqual([path, naive.messagesOf(cell)[0]]);
    held.push(...naive.messagesOf(cell));
  }
  expect(state).toMatchObject({
    isValid: held.length === 0,
    isDirty: JSON.stringify(naive.values) !== JSON.stringify(naive.defaults),
    isSubmitting: Boolean(naive.submit),
    isValidating: naive.asking.size + naive.heldOver.size > 0,
    canUndo: naive.past.length > 0,
    canRedo: naive.future.length > 0,
  });

  for (const cell of naive.mounted) {
    const at = naive.rows.indexOf(cell);
    expect(seen.get(cell.id)).toMatchObject({
      value: cell.value,
      errors: naive.messagesOf(cell),
      touched: Boolean(cell.touched),
      dirty: cell.value !== (at < 0 ? naive.defaults.title : naive.defaultOf(cell)?.name),
      validating: naive.asking.has(cell) || naive.heldOver.has(cell),
      props: { name: at < 0 ? 'title' : `rows[${at}].name` },
    });
    expect(real.inputOf(cell).value).toBe(cell.value);
    // A row has one key for life, and one element for as long as it is mounted.
    cell.element ??= real.inputOf(cell);
    expect(real.inputOf(cell)).toBe(cell.element);
    if (at >= 0)
      expect(seen.get('list').rows[at].key).toBe((cell.key ??= seen.get('list').rows[at].key));
  }

  // The root has every error that is not left to a field or to the list.
  const leftToOthers = [...naive.mounted, ...(naive.isShown.rows ? [naive.list] : [])];
  const rest = [...naive.cells.values()].filter((cell) => !leftToOthers.includes(cell));
  expect(new Set(seen.get('root').errors)).toEqual(new Set(rest.flatMap(naive.messagesOf)));
  if (naive.isShown.rows) expect(seen.get('list').error).toBe(naive.messagesOf(naive.list)[0]);
}

async function play(world, action) {
  const { naive } = world;
  const before = naive.mounted;
  act(() => void action());
  // Time for the promises of a submit, whose number is no part of the model.
  await act(() => new Promise((resolve) => setImmediate(resolve)));
  naive.settle();
  for (const cell of before) if (!naive.mounted.includes(cell)) cell.element = undefined;
  expectAgreement(world);
}

const LIKELY = [
  'type',
  'type',
  'type',
  'type',
  'blur',
  'submit',
  'submit',
  'answer',
  'answer',
  'undo',
  'toggle',
];
const steps = fc.array(
  fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), ...LIKELY), fc.nat(20), fc.nat(20)),
  { maxLength: 40, size: 'max' },
);

test.each([undefined, 'onSubmit', 'onChange', 'onBlur'])(
  'mode %s agrees with a naive form',
  (mode) =>
    forAllAsync(
      steps,
      async (sequence) => {
        cleanup();
        const world = { real: mountReal(mode), naive: new NaiveForm(DEFAULTS, mode), lastId: 2 };
        for (const [name, x, y] of sequence) await play(world, () => ACTIONS[name](world, x, y));

        // No flag sticks once every validator has answered.
        while (world.real.questions.length > 0) await play(world, () => ACTIONS.answer(world, 0));
        expect(world.real.seen.get('state')).toMatchObject({
          isSubmitting: false,
          isValidating: false,
        });
      },
      60,
    ),
);
