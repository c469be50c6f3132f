import { render } from '@testing-library/react';
import { useField, useForm, useFormStore, useFractalForm, useLensField } from '../../src/index.js';

const HOOKS = {
  register: function useRegistered(it) {
    const form = useForm({ defaultValues: { it } });
    const { formState } = form;
    return { props: form.register('it'), value: form.getValue('it'), dirty: formState.isDirty };
  },
  useField: function useStored(it) {
    return useField(useFormStore({ defaultValues: { it } }).field('it'));
  },
  useLensField: function useFractal(it) {
    const [{ props, value }] = useLensField(useFractalForm({ it }).useFormLens, 'it');
    return { props, value, dirty: JSON.stringify(value) !== JSON.stringify(it) };
  },
};

export const WAYS = Object.keys(HOOKS);

/** Mounts the field `it` by one of the ways in. It gives a function for the field's latest state. */
export function mountWay(way, initial, body = (props) => <input aria-label="it" {...props} />) {
  const renders = [];
  const useIt = HOOKS[way];
  function Owner() {
    const state = useIt(initial);
    renders.push(state);
    return body(state.props);
  }
  render(<Owner />);
  return () => renders.at(-1);
}
