// Four times the size may take about four times the work. Work is counted, never timed.
import { deferred, times } from '@optics/testing';
import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useField, useFieldList, useFocusList, useFormState, useFormStore } from '../src/index.js';
import { startCounting, workOf } from './support/work.js';

/** It renders no element, so that the work of jsdom does not drown ours. */
function Bare({ field, validate, onRender }) {
  const state = useField(field, { validate });
  onRender?.(state);
  return null;
}
const Rows = ({ field, validate }) =>
  useFieldList(field).rows.map((row) => (
    <Bare key={row.key} field={row.field.focus('n')} validate={validate} />
  ));

function mount(defaultValues, body) {
  const [onForm, onState] = [vi.fn(), vi.fn()];
  function Watcher({ form }) {
    onState(useFormState(form));
    return null;
  }
  function Owner(props) {
    const form = useFormStore({ defaultValues });
    onForm(form);
    return (
      <>
        {body(form, props)}
        <Watcher form={form} />
      </>
    );
  }
  const view = render(<Owner />);
  return {
    form: onForm.mock.lastCall[0],
    state: () => onState.mock.lastCall[0],
    rerender: (props) => view.rerender(<Owner {...props} />),
  };
}

const mountRows = (size, validate?) =>
  mount({ rows: times(size, (n) => ({ n })) }, (form) => (
    <Rows field={form.field('rows')} validate={validate} />
  ));

const flat = (size) => Object.fromEntries(times(size, (n) => [`f${n}`, '']));

function Box({ field, value }) {
  return <input type="checkbox" {...useField(field).props} value={value} />;
}
const mountBoxes = (size) =>
  mount({ days: times(size / 2, String) }, (form) =>
    times(size, (n) => <Box key={n} field={form.field('days')} value={String(n)} />),
  );

/** Each prepares a form, and gives the work to count. */
const LINEAR = {
  'a keystroke in a row of useFocusList'(size) {
    const FocusRows = ({ field }) =>
      useFocusList(field, 'id').map(({ key, focus }) => (
        <Bare key={key} field={focus.using('n')} />
      ));
    // The scan of `findBy` calls no built-in, so each read of an id makes a call that is counted.
    const rowWith = (id) => ({
      n: 0,
      get id() {
        return Object.is(id, -1) ? undefined : id;
      },
    });
    const { form } = mount({ rows: times(size, rowWith) }, (form) => (
      <FocusRows field={form.field('rows')} />
    ));
    return () => act(() => void form.setValue('rows[3].n', 1));
  },
  'append in a loop'(size) {
    const { form } = mountRows(0);
    return () => {
      act(() => void times(size, (n) => form.array.append('rows', { n })));
      expect(form.getValue('rows').length).toBe(size);
    };
  },
  'remove from the end in a loop'(size) {
    const { form } = mountRows(size);
    return async () => {
      await act(async () => void times(size, (n) => form.array.remove('rows', size - 1 - n)));
      expect(form.getValue('rows').length).toBe(0);
    };
  },
  'remove from the start in a loop'(size) {
    const { form } = mountRows(size);
    return async () => {
      await act(async () => void times(size, () => form.array.remove('rows', 0)));
      expect(form.getValue('rows').length).toBe(0);
    };
  },
  'prepend in a loop, under a field of the whole form'(size) {
    const onRender = vi.fn();
    const { form } = mount({ rows: times(size, (n) => ({ n })) }, (it) => (
      <>
        <Bare field={it.field('')} />
        <Bare field={it.field(`rows[${size}].n`)} onRender={onRender} />
        <Rows field={it.field('rows')} />
      </>
    ));
    return async () => {
      await act(async () => void times(size, (n) => form.array.prepend('rows', { n })));
      expect(onRender.mock.lastCall[0].value).toBe(0);
    };
  },
  'setValue in a loop'(size) {
    const { form, state } = mount(flat(size), () => null);
    return async () => {
      await act(() => Promise.all(times(size, (n) => form.setValue(`f${n}`, 'x'))));
      expect(state().isDirty).toBe(true);
    };
  },
  'submit, with an async validator on each row'(size) {
    const answer = deferred();
    const { form, state } = mountRows(size, () => answer);
    return async () => {
      act(() => void form.handleSubmit(vi.fn())());
      await act(async () => answer.resolve('No'));
      expect([state().errors.rows.length, state().isSubmitting]).toEqual([size, false]);
    };
  },
  'reset to rows in another order'(size) {
    const rows = times(size, (id) => ({ id, n: 0 }));
    const { form } = mount({ rows }, (it) => <Rows field={it.field('rows')} />);
    return () => act(() => form.reset({ rows: structuredClone(rows).reverse() }));
  },
  'mount a checkbox group, half of it ticked': (size) => () => {
    mountBoxes(size);
    expect([...document.querySelectorAll('input')].filter((box) => box.checked).length).toBe(
      size / 2,
    );
  },
  'swap one box of a group for another'(size) {
    mountBoxes(size);
    const boxes = [...document.querySelectorAll('input')];
    return () => [boxes[size / 2 - 1], boxes.at(-1)].forEach((box) => fireEvent.click(box));
  },
  'mount rows that have errors already'(size) {
    const { form, rerender } = mount({ rows: times(size, (n) => ({ n })) }, (it, { show }) => (
      <>
        <Bare field={it.field('rows')} />
        {show && <Rows field={it.field('rows')} />}
      </>
    ));
    act(() => form.setErrors({ rows: times(size, () => ({ n: 'No' })) }));
    return () => rerender({ show: true });
  },
  async 'unmount fields that have errors'(size) {
    const { form, state, rerender } = mount(
      flat(size),
      (it, { hide }) =>
        hide ||
        times(size, (n) => <Bare key={n} field={it.field(`f${n}`)} validate={() => 'No'} />),
    );
    await act(() => form.trigger());
    return async () => {
      await act(async () => rerender({ hide: true }));
      expect(state().isValid).toBe(true);
    };
  },
};

test.each(Object.entries(LINEAR))('%s', async (_, prepare) => {
  const small = await workOf(await prepare(200));
  cleanup();
  const large = await workOf(await prepare(800));
  expect(large / small).toBeLessThan(4.6);
});

const CONSTANT = {
  'one object': (size) => [
    flat(size),
    'f7',
    (form) => times(size, (n) => <Bare key={n} field={form.field(`f${n}`)} />),
  ],
  rows: (size) => [
    { rows: times(size, (n) => ({ n })) },
    'rows.7.n',
    (form) => <Rows field={form.field('rows')} />,
  ],
};

test.each(Object.entries(CONSTANT))(
  'a keystroke in %s costs the same at any size',
  (_, describeForm) => {
    function keystrokeIn(size) {
      const [values, path, body] = describeForm(size);
      const onRender = vi.fn();
      const { state } = mount(values, (form) => (
        <>
          {body(form)}
          <Bare field={form.field(path)} onRender={onRender} />
        </>
      ));
      const { props, value } = onRender.mock.lastCall[0];
      // The first edit of a list compares its rows with the defaults, once.
      act(() => props.onChange('first'));
      let work = 0;
      for (const [text, isDirty] of [
        ['x', true],
        [value, false],
      ]) {
        // React renders when `act` ends. It walks past every sibling, which is not ours to count.
        act(() => {
          const stop = startCounting();
          props.onChange(text);
          work += stop();
        });
        expect(state().isDirty).toBe(isDirty);
      }
      return work;
    }
    const small = keystrokeIn(50);
    expect(keystrokeIn(2000)).toBeLessThan(small * 1.1);
  },
);
