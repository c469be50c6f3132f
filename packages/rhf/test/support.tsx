import { zodResolver } from '@hookform/resolvers/zod';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { memo } from 'react';
import { useForm } from 'react-hook-form';
import { z } from 'zod';

export const input = (name) => screen.getByLabelText(name);
export const type = (name, value) => fireEvent.change(input(name), { target: { value } });

/** An input that is labelled with its real name. */
export const Text = memo(function Text({ lens, onRender }) {
  onRender?.();
  return lens.interop((control, name) => <input aria-label={name} {...control.register(name)} />);
});

/** Renders a real form. `useBody` gets its lens, and gives `{ view, ...anything }`. */
export function mountForm(
  useLens,
  defaultValues,
  useBody,
  { schema = z.looseObject({}), ...options } = {},
) {
  const renders = [];
  function Owner(props) {
    const form = useForm({
      defaultValues,
      ...(schema && { resolver: zodResolver(schema) }),
      ...options,
    });
    const lens = useLens(form);
    const body = useBody(lens, props);
    renders.push({ form, lens, ...body });
    return body.view ?? null;
  }
  const { rerender, unmount } = render(<Owner />);
  return {
    now: () => renders.at(-1),
    renders,
    unmount,
    rerender: (props?) => rerender(<Owner {...props} />),
    /** What the form submits, or `undefined` if it refuses. */
    async submit() {
      let submitted;
      await act(() => renders.at(-1).form.handleSubmit((values) => (submitted = values))());
      return submitted;
    },
  };
}
