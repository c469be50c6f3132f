import { numberText } from '@optics/core/text';
import { act } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { input, mountStore, type } from './support/helpers.js';

const convert = numberText('en');

/** A table of two rows, in the first of which `12x5` has been typed. */
function withBadText() {
  const defaultValues = {
    rows: [
      { name: 'a', price: 3 },
      { name: 'b', price: 4 },
    ],
  };
  const mounted = mountStore({ defaultValues }, ({ form, rows, text, page = 0, hides }) =>
    hides === 'list'
      ? null
      : rows(form.field('rows'), (row, index) =>
          index === page ? (
            <>
              {hides !== 'price' && text(row.prop('price'), { convert })}
              {text(row.prop('name'))}
            </>
          ) : null,
        ),
  );
  for (const typed of ['12', '12x5']) type('rows[0].price', typed);
  const send = vi.fn();
  return {
    ...mounted,
    send,
    show: (props) => act(async () => mounted.rerender(props)),
    submit: () => act(() => mounted.form.handleSubmit(send)()),
  };
}

test('text that does not parse stays with a row on another page, and blocks the submit', async () => {
  const { show, submit, send, at, form } = withBadText();
  const { error } = at('rows[0].price');
  await show({ page: 1 });
  await submit();
  expect(send).not.toHaveBeenCalled();
  expect(at('list').error).toBe(error);

  await show({ page: 0 });
  expect([input('rows[0].price').value, at('rows[0].price').error]).toEqual(['12x5', error]);

  await show({ page: 1 });
  await act(() => form.setValue('rows[0].price', 7));
  await submit();
  expect(send).toHaveBeenCalledOnce();
});

test.each(['price', 'list'])('it does not block once the %s is hidden', async (hides) => {
  const { show, submit, send } = withBadText();
  await show({ hides });
  await submit();
  expect(send).toHaveBeenCalledOnce();
});
