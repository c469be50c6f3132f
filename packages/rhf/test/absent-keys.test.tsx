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

const address = z.object({ street: z.string(), line2: z.string().optional() });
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
  // React Hook Form reads a registered input that has no default, and this one is empty.
  ['a registered input', Text, ''],
  ['useLensController', Controlled, undefined],
  ['a Controller', InController, undefined],
])('%s that mounts', (_, Input, line2) => {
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
      expect(await submit()).toEqual({ billing: { street, line2 } });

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

  const mountStops = () =>
    mountForm(useLens, { stops: [home, { street: 'Pier', line2: 'Hut' }] }, function useBody(lens) {
      const stops = lens.focus('stops');
      const array = useFieldArray(stops.interop());
      const show = (stop, key) => (
        <p key={key}>
          <Input lens={stop.prop('street')} />
          <Input lens={stop.prop('line2')} />
        </p>
      );
      return { ...array, stops, view: stops.map(array.fields, show) };
    });

  test.each([
    ['append', [(it) => it.remove(), (it) => it.append({ street: 'x' })]],
    ['update', [(it) => it.remove(1), (it) => it.update(0, { street: 'x' })]],
    ['set', [(it) => it.stops.set([{ street: 'x' }])]],
    [
      'a move',
      [(it) => it.append({ street: 'x' }), (it) => it.swap(0, 2), (it) => it.remove([1, 2])],
    ],
  ])(
    'in a row from %s, has nothing of the default row, and goes with its row',
    async (__, steps) => {
      const { now, submit } = mountStops();
      for (const step of steps) await act(async () => step(now()));
      expect(input('stops.0.line2').value).toBe('');
      const { stops } = await submit();
      expect(stops.map((stop) => [stop.street, stop.line2 ?? ''])).toEqual([['x', '']]);
      await act(async () => now().remove(0));
      expect(await submit()).toEqual({ stops: [] });
    },
  );

  test.each([0, 1])('does not bring back row %i when a timer removes it', async (index) => {
    const { now, submit } = mountStops();
    await act(() => new Promise((resolve) => setTimeout(() => resolve(now().remove(index)))));
    expect((await submit()).stops.map(({ street }) => street)).toEqual([['Pier', 'Quay'][index]]);
  });

  test('leaves no object behind when its parent is removed', async () => {
    const { set, now } = mountBilling(Input, home);
    for (const billing of [undefined, { street: 'x' }, undefined]) await set(billing);
    expect(now().form.getValues('billing')).toBeUndefined();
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

test('registered inputs keep the values that they have with no default, and settle', async () => {
  const NATIVES = {
    vat: (props) => <input type="checkbox" {...props} />,
    country: (props) => (
      <select {...props}>
        <option>UK</option>
      </select>
    ),
    zone: (props) =>
      ['', 'b'].map((value) => <input key={value} type="radio" value={value} {...props} />),
  };
  function Natives({ lens }) {
    const { isValid, isValidating, isDirty } = useFormState({ control: lens.control });
    const inputs = () =>
      Object.entries(NATIVES).map(([key, show]) => (
        <p key={key}>{lens.prop(key).interop((control, name) => show(control.register(name)))}</p>
      ));
    return (
      <>
        <output>{[isValid, isValidating, isDirty].join()}</output>
        {useLensValue(lens) && inputs()}
      </>
    );
  }
  const useBody = (lens) => ({ view: <Natives lens={lens.focus('billing')} /> });
  const { now, submit } = mountForm(useLens, { billing: null }, useBody);
  await act(async () => now().lens.focus('billing').set({}, { shouldDirty: true }));
  expect(screen.getByRole('status').textContent).toBe('true,false,true');
  expect(await submit()).toEqual({ billing: { vat: false, country: 'UK', zone: null } });
});

test('a list that a write left out still hears of edits', async () => {
  const defaults = { trip: { tags: [{ text: 'a' }] } };
  const { now } = mountForm(useLens, defaults, function useBody(lens) {
    return useFieldArray(lens.focus('trip.tags').interop());
  });
  await act(async () => now().lens.focus('trip').set({}));
  await act(async () => now().append({ text: 'b' }));
  await act(async () => now().lens.set({ trip: { tags: [{ text: 'c' }] } }));
  expect(now().fields.map(({ text }) => text)).toEqual(['c']);
  expect(() => now().lens.focus('trip.tags.5').set({})).toThrow('would leave a gap');
});

test('a controller that unregisters when it unmounts takes no default either', async () => {
  const Unregistering = ({ lens }) =>
    shown(useLensController(lens, { shouldUnregister: lens.path === 'billing.line2' }));
  const { set, submit } = mountBilling(Unregistering, home);
  await set({ street: 'x' });
  expect((await submit()).billing.line2).toBeUndefined();
});

test('nor does such a Controller that renders again with the stand-in', async () => {
  const Unregistering = ({ lens }) => (
    <Controller
      {...lens.interop()}
      shouldUnregister={lens.path === 'billing.line2'}
      render={shown}
    />
  );
  const { set, submit, rerender } = mountBilling(Unregistering, home);
  await set({ street: 'x' });
  await act(async () => rerender());
  expect(await submit()).toEqual({ billing: { street: 'x' } });
});

test.each([
  ['a registered input', Text],
  ['useLensController', Controlled],
])('%s leaves no key in defaults that a reset has replaced', async (_, Input) => {
  const { now, set } = mountBilling(Input, home);
  await act(async () => now().form.reset({}));
  await set(null);
  await set({ street: 'x' });
  expect(now().form.control._defaultValues).toStrictEqual({});
});
