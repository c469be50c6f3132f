import { deferred } from '@optics/testing';
import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { mountStore } from './support/helpers.js';

function mount(onValid, { onInvalid, resolver } = {}) {
  return mountStore({ defaultValues: {}, resolver }, ({ form }) => {
    const submit = form.handleSubmit(
      () => onValid(form),
      () => onInvalid(form),
    );
    return (
      <form onSubmit={submit}>
        <button name="intent" value="publish">
          Publish
        </button>
        <button type="button" name="intent" value="preview" onClick={submit}>
          Preview
        </button>
      </form>
    );
  });
}

const press = (name) => act(async () => fireEvent.click(screen.getByText(name)));

test('the button is known for as long as its submit runs', async () => {
  const answer = deferred();
  const { form } = mount(() => answer);
  await press('Publish');
  await press('Preview');
  expect(form.getSubmitter()).toEqual({ name: 'intent', value: 'publish' });
  await act(async () => answer.resolve());
  expect(form.getSubmitter()).toBeUndefined();
});

test('it may have the handler as its onClick, and a submit from code has none', async () => {
  const seen = [];
  const { form } = mount((it) => seen.push(it.getSubmitter()?.value));
  await press('Preview');
  await act(() => form.handleSubmit(() => seen.push(form.getSubmitter()))());
  expect(seen).toEqual(['preview', undefined]);
});

test('onInvalid can ask for it too', async () => {
  const seen = [];
  mount(vi.fn(), {
    resolver: () => ({ root: 'No' }),
    onInvalid: (form) => seen.push(form.getSubmitter().value),
  });
  await press('Publish');
  expect(seen).toEqual(['publish']);
});
