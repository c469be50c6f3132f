// React Native 0.86. Its nodes and events have the members that `ReactNativeElement.js`,
// `ReadOnlyNode.js`, `TextInput.js` and `Switch.js` give them there.
import { numberText } from '@optics/core/text';
import { act, renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useField, useForm, useFormStore } from '../src/index.js';
import { input, mountStore } from './support/helpers.js';

/** It has a place in a tree, but no selectors, no `value` and no listeners. */
function nativeNode(order = 0) {
  const root = { nodeType: 9 };
  return {
    order,
    nodeType: 1,
    tagName: 'RN:AndroidTextInput',
    isConnected: true,
    ownerDocument: root,
    getRootNode: () => root,
    contains: () => false,
    compareDocumentPosition: (other) => (other.order > order ? 4 : 2),
    focus: vi.fn(),
  };
}

const nativeEvent = (target, data) => ({
  target,
  currentTarget: target,
  nativeEvent: { target: 7, eventCount: 1, ...data },
  preventDefault: () => undefined,
});

function mountNative(defaultValues, options?) {
  const { result } = renderHook(() => {
    const form = useFormStore({ defaultValues, shouldFocusError: true, mode: 'onBlur' });
    return { form, it: useField(form.field('it'), options) };
  });
  const node = nativeNode();
  result.current.it.props.ref(node);
  return { node, form: result.current.form, now: () => result.current.it };
}

test.each([
  ['a TextInput', '', { text: 'Tern' }, undefined, 'Tern'],
  ['a TextInput that is emptied', 'Tern', { text: '' }, undefined, ''],
  ['a TextInput with a converter', 1, { text: '2.5' }, { convert: numberText('en') }, 2.5],
  ['a Switch', true, { value: false }, undefined, false],
])('the change event of %s gives its value', (_, it, data, options, expected) => {
  const { node, form, now } = mountNative({ it }, options);
  act(() => now().props.onChange(nativeEvent(node, data)));
  act(() => now().props.onBlur(nativeEvent(node)));
  expect([form.getValue('it'), now().touched]).toEqual([expected, true]);
});

test('an event with no value is an error, and wipes nothing', () => {
  const { node, form, now } = mountNative({ it: 'Tern' });
  expect(() => now().props.onChange(nativeEvent(node, {}))).toThrow('the event of an input');
  expect(form.getValue('it')).toBe('Tern');
});

test('the keystrokes of onChangeText are one step to undo', () => {
  const { form, now } = mountNative({ it: '' });
  act(() => ['T', 'Te'].forEach(now().props.onChange));
  act(form.undo);
  expect(form.getValue('it')).toBe('');
});

test('register takes its nodes and events, and the first error on the screen gets the focus', () => {
  const resolver = () => ({ boat: 'No', port: 'No' });
  const { result } = renderHook(() =>
    useForm({ defaultValues: {}, resolver, shouldFocusError: true }),
  );
  const [lower, upper] = [nativeNode(2), nativeNode(1)];
  result.current.register('boat').ref(lower);
  result.current.register('port').ref(upper);
  act(() => result.current.register('boat').onChange(nativeEvent(lower, { text: 'Tern' })));
  act(() => void result.current.handleSubmit(vi.fn())(nativeEvent(lower)));
  expect(result.current.getValue()).toEqual({ boat: 'Tern' });
  expect([lower.focus.mock.calls.length, upper.focus.mock.calls.length]).toEqual([0, 1]);
});

test('an input takes the focus where there is no MutationObserver', () => {
  vi.stubGlobal('MutationObserver', undefined);
  const { form } = mountStore({ defaultValues: { it: '' } }, (it) => it.text(it.form.field('it')));
  act(form.field('it').setFocus);
  expect(document.activeElement).toBe(input('it'));
});

test('the packages load and cache fields where there is no FinalizationRegistry', async () => {
  vi.stubGlobal('FinalizationRegistry', undefined);
  vi.resetModules();
  const { lay } = await import('@optics/core/store');
  vi.resetModules();
  const store = lay({ it: 1 });
  const { form } = mountNative({ it: { deep: 1 } });
  expect(store.using('it')).toBe(store.using('it'));
  expect(form.field('it.deep')).toBe(form.field('it').using('deep'));
});
