// One Date in two inputs, where the time that is chosen is midnight in UTC.
import { optic } from '@optics/core';
import { lay } from '@optics/core/store';
import { render } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { useField, useFormStore } from '../src/index.js';
import { input, type } from './support/helpers.js';

beforeEach(() => vi.stubEnv('TZ', 'America/New_York'));
afterEach(() => vi.unstubAllEnvs());

function Part({ field, kind }) {
  return <input aria-label={kind} type={kind} {...useField(field).props} />;
}

const HOSTS = [
  ['a form', (at) => () => useFormStore({ defaultValues: { at } }).field('at')],
  [
    'a store',
    (at) => {
      const store = lay({ at });
      return () => store.focus('at');
    },
  ],
  [
    'a store, through an optic that each render makes',
    (at) => {
      const store = lay([{ id: 1, at }]);
      return () => store.focus(optic().findBy('id', 1).prop('at'));
    },
  ],
  [
    'a form, through an optic that each render makes',
    (at) => () =>
      useFormStore({ defaultValues: { rows: [{ id: 1, at }] } })
        .field('rows')
        .focus(optic().findBy('id', 1).prop('at')),
  ],
];

describe.each(HOSTS)('in %s', (_, hookFor) => {
  function mount(at, kinds) {
    const useIt = hookFor(at);
    const fields = [];
    function Owner({ kinds }) {
      const field = useIt();
      fields.push(field);
      return kinds.map((kind) => <Part key={kind} field={field} kind={kind} />);
    }
    const { rerender } = render(<Owner kinds={kinds} />);
    return {
      value: () => fields.at(-1).get(),
      show: (next) => rerender(<Owner kinds={next} />),
    };
  }

  test('the day stays when the time is set to it, and the time when the day is set', () => {
    const { value } = mount(new Date(2027, 2, 5, 18), ['date', 'time']);
    type('time', '19:00');
    expect([input('date').value, value()]).toEqual(['2027-03-05', new Date('2027-03-06')]);
    type('date', '2027-03-04');
    expect([input('time').value, value()]).toEqual(['19:00', new Date(2027, 2, 4, 19)]);
    // The clocks have gone forward by then.
    type('date', '2027-06-04');
    expect([input('time').value, value()]).toEqual(['19:00', new Date(2027, 5, 4, 19)]);
  });

  test.each([[['date', 'time']], [['time', 'date']]])('%j show the saved moment', (kinds) => {
    mount(new Date(2027, 2, 5, 19), kinds);
    expect([input('date').value, input('time').value]).toEqual(['2027-03-05', '19:00']);
  });

  test('a month is the local one too', () => {
    const { value } = mount(new Date(2027, 0, 31, 19), ['month', 'time']);
    expect(input('month').value).toBe('2027-01');
    type('month', '2026-12');
    expect(value()).toEqual(new Date(2026, 11, 31, 19));
  });

  test('a day alone is that of UTC, until an input for the time has come', () => {
    const { show } = mount(new Date('2027-03-06'), ['date']);
    expect(input('date').value).toBe('2027-03-06');
    show(['date', 'time']);
    expect(input('date').value).toBe('2027-03-05');
    show(['date']);
    expect(input('date').value).toBe('2027-03-05');
  });
});

describe.each([
  ['a key', (store) => store.focus(optic().at(0).prop('at'))],
  ['an id', (store) => store.focus(optic().findBy('id', 1).prop('at'))],
  [
    'a test',
    (store) =>
      store.focus(
        optic()
          .find((row) => row.id === 1)
          .prop('at'),
      ),
  ],
])('a Focus by %s that is made in the render', (_, focusIn) => {
  const storeOf = () => lay([{ id: 1, at: new Date(2027, 2, 5, 19) }]);

  test('serves both inputs of one component', () => {
    const store = storeOf();
    function Both() {
      const at = focusIn(store);
      return (
        <>
          <input aria-label="date" type="date" {...useField(at).props} />
          <input aria-label="time" type="time" {...useField(at).props} />
        </>
      );
    }
    render(<Both />);
    expect(input('date').value).toBe('2027-03-05');
    type('date', '2027-03-04');
    expect(store.get()[0].at).toEqual(new Date(2027, 2, 4, 19));
  });
});
