// A key that a write leaves out has no value, whatever the defaults say.
import { act, screen } from '@testing-library/react';
import { Controller, useFormState } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { useFieldArray, useLens, useLensController, useLensValue } from '../src/index.js';
import { input, mountForm, Text, type } from './support.js';

const shown = ({ field }) => <input aria-label={field.name} {...field} value={field.value ?? ''} />;
const Controlled = ({ lens }) => shown(useLensController(lens));
const InController = ({ lens }) => <Controller {...lens.interop()} render={shown} />;

const address = z.object({ street: z.string(), line2: z.string().min(1).optional() });
const schema = z.object({ billing: address.nullable() });

function Billing({ lens, Input }) {
  const { isValid } = useFormState({ control: lens.control });
  return (
    <>
      <output>{String(isValid)}</output>
      {useLensValue(lens) &&
        ['street', 'line2'].map((key) => <Input key={key} lens={lens.prop(key)} />)}
    </>
  );
}

function mountBilling(Input, billing) {
  const useBody = (lens) => ({ view: <Billing lens={lens.focus('billing')} Input={Input} /> });
  const mounted = mountForm(useLens, { billing }, useBody, { schema });
  const set = (value) => act(async () => mounted.now().lens.focus('billing').set(value));
  return { ...mounted, set };
}

const home = { street: 'Quay', line2: 'Loft' };

describe.each([
  ['a registered input', Text],
  ['useLensController', Controlled],
  ['a Controller', InController],
])('%s that mounts', (_, Input) => {
  test.each([
    ['was null', null],
    ['had the key', home],
  ])('has no value, where the default %s', async (__, billing) => {
    const { set, submit } = mountBilling(Input, billing);
    for (const street of ['x', 'y']) {
      await set(null);
      await set({ street });
      expect(input('billing.line2').value).toBe('');
      expect(screen.getByRole('status').textContent).toBe('true');
      expect(await submit()).toEqual({ billing: { street } });

      await act(async () => type('billing.line2', 'Loft'));
      expect(input('billing.line2').value).toBe('Loft');
      expect(await submit()).toEqual({ billing: { street, line2: 'Loft' } });
    }
  });

  test('shows the default again after a reset', async () => {
    const { set, submit, now } = mountBilling(Input, home);
    await set(null);
    await set({ street: 'x' });
    await act(async () => now().form.reset({ billing: home }, { keepFieldsRef: true }));
    expect([input('billing.line2').value, await submit()]).toEqual(['Loft', { billing: home }]);
  });

  test('in a new row, has nothing of the default row at its index', async () => {
    const { now, submit } = mountForm(useLens, { stops: [home] }, function useBody(lens) {
      const stops = lens.focus('stops');
      const array = useFieldArray(stops.interop());
      const show = (stop, key) => <Input key={key} lens={stop.prop('line2')} />;
      return { ...array, view: stops.map(array.fields, show) };
    });
    await act(async () => now().remove(0));
    await act(async () => now().append({ street: 'x' }));
    expect(input('stops.0.line2').value).toBe('');
    expect(await submit()).toEqual({ stops: [{ street: 'x' }] });
  });

  test("leaves the form's defaults as they were", async () => {
    const { set, now } = mountBilling(Input, home);
    await set(null);
    await set({ street: 'x' });
    expect(now().form.formState.defaultValues).toStrictEqual({ billing: home });
    const street = now().lens.focus('billing.street');
    expect(street.interop().control).toBe(now().form.control);
  });
});

test('useLensController shows no default while it stays mounted either', async () => {
  const { set, submit } = mountBilling(Controlled, home);
  await set({ street: 'x' });
  expect([input('billing.line2').value, await submit()]).toEqual([
    '',
    { billing: { street: 'x' } },
  ]);
  await act(async () => type('billing.line2', 'Loft'));
  expect(input('billing.line2').value).toBe('Loft');
});
