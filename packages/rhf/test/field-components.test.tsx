// What docs/rhf.md recommends for field components and errors.
import { act, screen } from '@testing-library/react';
import { memo } from 'react';
import { useFormState } from 'react-hook-form';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { useFieldArray, useLens, useLensController } from '../src/index.js';
import { input, mountForm, type } from './support.js';

const Text = memo(function Text({ lens }) {
  const { field } = useLensController(lens);
  return <input aria-label={field.name} {...field} value={field.value ?? ''} />;
});

const Problem = memo(function Problem({ lens }) {
  const { control, name } = lens.interop();
  const { error } = control.getFieldState(name, useFormState({ control, name }));
  return <p role="alert">{error?.root?.message ?? error?.message}</p>;
});

test('a memoised controller keeps what is typed after a reset, from no value too', async () => {
  const { now, submit } = mountForm(useLens, { boat: {} }, (lens) => ({
    view: <Text lens={lens.focus('boat.name')} />,
  }));
  type('boat.name', 'Tern');
  act(() => now().form.reset({ boat: { name: 'Gull' } }));
  expect(input('boat.name').value).toBe('Gull');
  type('boat.name', 'Skua');
  expect(await submit()).toEqual({ boat: { name: 'Skua' } });
});

test.each([
  [[], ['Too few']],
  [[{ name: 'Ada' }], ['Too few', '']],
  [[{ name: '' }], ['Too few', 'No name']],
  [
    [{ name: 'Ada' }, { name: '' }],
    ['', '', 'No name'],
  ],
])('the errors of a nested list and of its rows show, case %#', async (crew, messages) => {
  const mate = z.object({ name: z.string().min(1, 'No name') });
  const schema = z.object({ boat: z.object({ crew: z.array(mate).min(2, 'Too few') }) });
  function useCrew(root) {
    const lens = root.focus('boat.crew');
    const { fields } = useFieldArray(lens.interop());
    const rows = lens.map(fields, (row, key) => (
      <div key={key}>
        <Text lens={row.focus('name')} />
        <Problem lens={row.focus('name')} />
      </div>
    ));
    return { view: [<Problem key="list" lens={lens} />, rows] };
  }
  await mountForm(useLens, { boat: { crew } }, useCrew, { schema }).submit();
  expect(screen.getAllByRole('alert').map((alert) => alert.textContent)).toEqual(messages);
});
