import { act, fireEvent, render, renderHook } from '@testing-library/react';
import { memo } from 'react';
import { expect, test, vi } from 'vitest';
import { lensForProp, useFractalForm, useLensField } from '../src/index.js';
import { input, renderLog, type } from './support/helpers.js';

const notEmpty = (_, text) => (text ? null : 'Empty');

function mountCrew(validate = notEmpty) {
  const { result } = renderHook(() => {
    const form = useFractalForm({ crew: ['ann', 'bo'], boat: 'Tern' });
    const [crew, , useCrew] = useLensField(form.useFormLens, 'crew');
    const [mate, setMate] = useLensField(useCrew, 1, validate);
    const [boat, setBoat] = form.useValuesLens(...lensForProp('boat'));
    const [boatError, setBoatError] = form.useErrorsLens(...lensForProp('boat'));
    return { ...form, crew, mate, setMate, boat, setBoat, boatError, setBoatError };
  });
  return () => result.current;
}

test('a field is a form of a smaller value, and an array stays an array', () => {
  const validate = vi.fn(notEmpty);
  const now = mountCrew(validate);
  expect(now().form).toEqual({
    value: { crew: ['ann', 'bo'], boat: 'Tern' },
    error: {},
    touched: {},
  });
  act(() => now().mate.onChange(''));
  act(() => now().mate.onBlur());
  expect(validate).toHaveBeenLastCalledWith(['ann', ''], '');
  expect(now().value.crew).toStrictEqual(['ann', '']);
  expect([
    now().mate.error,
    now().crew.error[1],
    now().error.crew[1],
    now().touched.crew[1],
  ]).toEqual(['Empty', 'Empty', 'Empty', true]);
  act(() => now().mate.onChange('cy'));
  expect(now().mate.error).toBeNull();
});

test('an error is whatever the validator returned', () => {
  const problem = { code: 7 };
  const now = mountCrew(() => problem);
  act(() => now().mate.onChange('x'));
  expect(now().mate.error).toBe(problem);
});

test('setters set outright', () => {
  const now = mountCrew();
  act(() => now().setMate({ value: '', error: 'Mine', touched: true }));
  act(() => {
    now().setBoat('Auk');
    now().setBoatError('Sunk');
  });
  expect(now().form).toEqual({
    value: { crew: ['ann', ''], boat: 'Auk' },
    error: { crew: [undefined, 'Mine'], boat: 'Sunk' },
    touched: { crew: [undefined, true] },
  });
  expect([now().boat, now().boatError]).toEqual(['Auk', 'Sunk']);
  act(() => now().setErrors({}));
  act(() => now().setTouched({ boat: true }));
  act(() => now().setValues((values) => ({ ...values, crew: [] })));
  expect(now().form).toEqual({
    value: { crew: [], boat: 'Auk' },
    error: {},
    touched: { boat: true },
  });
  act(() => now().setForm({ value: { crew: ['a', 'b'] }, error: { crew: 'Few' }, touched: {} }));
  expect(now().crew).toMatchObject({ value: ['a', 'b'], error: 'Few', touched: undefined });
});

test('a field spreads without its props, and a memoised one renders alone', () => {
  const { Logged, take } = renderLog();
  const spread = vi.fn();
  const Text = memo(function Text({ useParent, name }) {
    const [field] = useLensField(useParent, name);
    spread(Object.keys(field));
    return (
      <Logged id={name}>
        <input aria-label={name} {...field.props} />
      </Logged>
    );
  });
  function Owner() {
    const { useFormLens, value } = useFractalForm({ a: '', b: '' });
    return (
      <>
        <Text useParent={useFormLens} name="a" />
        <Text useParent={useFormLens} name="b" />
        {value.b}
      </>
    );
  }
  const view = render(<Owner />);
  take();
  type('b', 'typed');
  fireEvent.blur(input('b'));
  expect([new Set(take()), view.container.textContent]).toEqual([new Set(['b']), 'typed']);
  expect(spread).toHaveBeenLastCalledWith(['value', 'error', 'touched', 'onChange', 'onBlur']);
});

test('a fractal setter keeps an error that it sets again', () => {
  const { result } = renderHook(() => useLensField(useFractalForm({ a: '' }).useFormLens, 'a'));
  for (const value of ['x', 'xy'])
    act(() => result.current[1]({ value, error: 'Short', touched: true }));
  expect(result.current[0]).toMatchObject({ value: 'xy', error: 'Short' });
});
