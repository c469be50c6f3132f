import { optic } from '@optics/core';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { useErrorList, useField, useForm, useFormStore } from '../src/index.js';
import { input, mountStore, type } from './support/helpers.js';

function Summary({ form, onRender }) {
  const errors = useErrorList(form);
  onRender?.(errors);
  return errors.map(({ field, path, message }, index) => (
    <button key={index} type="button" onClick={field.setFocus}>{`${path}: ${message}`}</button>
  ));
}

const listed = () => screen.queryAllByRole('button').map((button) => button.textContent);

test('it has the order of the page, and ends with the errors that have no input', () => {
  const { form } = mountStore({ defaultValues: { a: '', b: '', tags: ['x'] } }, (it) => (
    <>
      <Summary form={it.form} />
      {['tags', 'b', 'a'].map((path) => (
        <p key={path}>{it.text(it.form.field(path))}</p>
      ))}
    </>
  ));
  expect(listed()).toEqual([]);
  act(() => form.setErrors({ root: 'Later', a: ['One', 'Two'], b: 'Three', 'tags[0]': 'Four' }));
  expect(listed()).toEqual(['tags[0]: Four', 'b: Three', 'a: One', ': Later']);

  fireEvent.click(screen.getByText('tags[0]: Four'));
  expect(document.activeElement).toBe(input('tags'));
  type('b', 'mended');
  expect(listed()).toEqual(['tags[0]: Four', 'a: One']);
});

test('it follows rows that move, and inputs that mount later', async () => {
  const defaultValues = { crew: ['a', 'b'], note: '' };
  const { form, rerender } = mountStore({ defaultValues }, (it) => (
    <>
      <Summary form={it.form} />
      {it.hasNote && it.text(it.form.field('note'))}
      {it.rows(it.form.field('crew'), (row) => it.text(row))}
    </>
  ));
  act(() => form.setErrors({ crew: ['A', 'B'], note: 'N' }));
  act(() => form.array.swap('crew', 0, 1));
  expect(listed()).toEqual(['crew[0]: B', 'crew[1]: A', 'note: N']);
  await act(async () => rerender({ hasNote: true }));
  expect(listed()).toEqual(['note: N', 'crew[0]: B', 'crew[1]: A']);
});

test('it gives the fields of the form, and renders only when the list changes', () => {
  const onRender = vi.fn();
  const { form } = mountStore({ defaultValues: { a: '', b: '' } }, (it) => (
    <>
      <Summary form={it.form} onRender={onRender} />
      {it.text(it.form.field('b'))}
    </>
  ));
  act(() => form.setErrors({ a: 'No' }));
  expect(onRender.mock.lastCall[0][0].field).toBe(form.field('a'));
  onRender.mockClear();
  type('b', 'x');
  expect(onRender).not.toHaveBeenCalled();
});

test('it takes the result of useForm, with inline refs, on a server and when it hydrates', async () => {
  function Page() {
    const form = useForm({ defaultValues: { a: '', b: '' }, errors: { a: 'One', b: 'Two' } });
    return (
      <>
        <Summary form={form} />
        {['b', 'a'].map((path) => {
          const props = form.register(path);
          return <input key={path} {...props} ref={(element) => props.ref(element)} />;
        })}
      </>
    );
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Page />);
  expect(listed()).toEqual(['a: One', 'b: Two']);
  const onRecoverableError = vi.fn();
  await act(async () => render(<Page />, { container, hydrate: true, onRecoverableError }));
  expect([listed(), onRecoverableError.mock.calls]).toEqual([['b: Two', 'a: One'], []]);
});

test('a reshaped field is listed as itself', () => {
  const shapeOf = (form, part) => form.field('trip').reshape({ part });
  const { form } = mountStore({ defaultValues: { trip: { from: '', to: '' } } }, (it) => (
    <>
      <Summary form={it.form} />
      {['from', 'to'].map((part) => (
        <p key={part}>{it.text(shapeOf(it.form, part), { as: { 'aria-label': part } })}</p>
      ))}
    </>
  ));
  act(() => ['from', 'to'].forEach((part) => shapeOf(form, part).setError(`No ${part}`)));
  expect(listed()).toEqual(['trip: No from', 'trip: No to']);
  for (const part of ['to', 'from']) {
    fireEvent.click(screen.getByText(`trip: No ${part}`));
    expect(document.activeElement).toBe(input(part));
  }
});

test('a shape that each render makes anew is one entry, and the page comes to rest', () => {
  function Page() {
    const form = useFormStore({ defaultValues: { crew: ['Bow'] }, mode: 'onChange' });
    const first = optic()
      .prop('crew')
      .find(() => true);
    const { set } = useField(form.field('').reshape({ first }), { validate: () => 'No' });
    return <p onClick={() => set({ first: 'Cox' })}>Errors: {useErrorList(form).length}</p>;
  }
  render(<Page />);
  fireEvent.click(screen.getByText('Errors: 0'));
  expect(screen.getByRole('paragraph').textContent).toBe('Errors: 1');
});
