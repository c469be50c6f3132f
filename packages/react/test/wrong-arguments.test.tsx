import { derive, lay } from '@optics/core/store';
import { numberText } from '@optics/core/text';
import { renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import {
  useErrorList,
  useField,
  useFocus,
  useForm,
  useFormState,
  useFormStore,
} from '../src/index.js';

const options = { defaultValues: { kg: 1 } };

test.each([
  [
    'an optic as convert',
    function useIt() {
      useField(useFormStore(options).field('kg'), { convert: numberText });
    },
  ],
  [
    'a function as whenEmpty',
    function useIt() {
      useField(useFormStore(options).field('kg'), { whenEmpty: null });
    },
  ],
  [
    'the result of useFormStore',
    function useIt() {
      useFormState(useForm(options));
    },
  ],
  [
    'a Focus',
    function useIt() {
      useFocus(useFormStore(options));
    },
  ],
  [
    'a Field, or a Focus that can be written',
    function useIt() {
      useField(derive([lay(1)], String));
    },
  ],
  [
    'the result of useForm or useFormStore',
    function useIt() {
      useErrorList(useFormStore(options).field('kg'));
    },
  ],
  [
    'onSubmit, onChange, onBlur',
    function useIt() {
      useForm({ ...options, mode: 'all' });
    },
  ],
])('a mistake says that it expected %s', (expected, useIt) => {
  // React 18 logs what a render throws.
  const quiet = (event) => event.preventDefault();
  window.addEventListener('error', quiet);
  expect(() => renderHook(useIt)).toThrow(`expected ${expected}`);
  window.removeEventListener('error', quiet);
  vi.mocked(console.error).mockClear();
});
