// Each host takes some data, and gives a way to run an operation on an optic there.
import { optic } from '@optics/core';
import { edit, lay } from '@optics/core/store';
import { useFormStore } from '@optics/react';
import { focusStore, lensReducer } from '@optics/redux';
import { useLens } from '@optics/rhf';
import { act, renderHook } from '@testing-library/react';
import { useForm } from 'react-hook-form';
import { legacy_createStore as createStore } from 'redux';

/** Each gives the root Focus on some data. */
export const FOCUS_HOSTS = {
  'a store': (data) => lay(data),
  Redux: (data) => focusStore(createStore(lensReducer(), data)),
  'a form': (data) =>
    renderHook(() => useFormStore({ defaultValues: data })).result.current.field(''),
};

const focusOn = (root, optics) => optics.reduce((above, next) => above.focus(next), root);

function onFocus(root, optics, [operation, ...args]) {
  const read = focusOn(root, optics).get();
  act(() => void focusOn(root, optics)[operation](...args));
  return { read, data: root.get() };
}

/** Each runs `[operation, ...args]` through some optics, and gives what they read before and the data after. */
export const HOSTS = {
  'plain data'(data, optics, [operation, ...args]) {
    const whole = optics.reduce((above, next) => above.compose(next), optic());
    const write = whole[operation === 'update' ? 'modify' : operation];
    return { read: whole.preview(data), data: write(...args, data) };
  },
  edit(data, optics, call) {
    let result;
    const edited = edit(data, (root) => void (result = onFocus(root, optics, call)));
    return { read: result.read, data: edited };
  },
  ...Object.fromEntries(
    Object.entries(FOCUS_HOSTS).map(([name, rootOf]) => [
      name,
      (data, optics, call) => onFocus(rootOf(data), optics, call),
    ]),
  ),
  'React Hook Form'(data, optics, call) {
    const { result } = renderHook(() => useLens(useForm({ defaultValues: data })));
    return onFocus(result.current, optics, call);
  },
};
