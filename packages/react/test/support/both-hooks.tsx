import { render } from '@testing-library/react';
import { useForm, useFormState, useFormStore } from '../../src/index.js';
import { Input } from './helpers.js';

function WithForm({ options, paths, seen, formProps }) {
  const form = useForm(options);
  seen.set('form', form).set('state', form.formState);
  return (
    <form aria-label="form" {...formProps?.(form)}>
      {paths.map((path) => (
        <p key={path}>
          <input aria-label={path} {...form.register(path)} />
          <form.Error for={path} />
        </p>
      ))}
    </form>
  );
}

function State({ form, seen }) {
  seen.set('state', useFormState(form));
  return null;
}

function WithStore({ options, paths, seen, formProps }) {
  const form = useFormStore(options);
  seen.set('form', form);
  return (
    <form aria-label="form" {...formProps?.(form)}>
      {paths.map((path) => (
        <Input key={path} field={form.field(path)} />
      ))}
      <State form={form} seen={seen} />
    </form>
  );
}

/** The same form of text inputs, by each hook. */
export const BOTH_HOOKS = [
  ['useForm', WithForm],
  ['useFormStore', WithStore],
];

export function mountWith(Owner, options, paths = Object.keys(options.defaultValues), formProps?) {
  const seen = new Map();
  const page = (more, shown) => (
    <Owner options={{ ...options, ...more }} paths={shown} seen={seen} formProps={formProps} />
  );
  const view = render(page({}, paths));
  return {
    form: seen.get('form'),
    state: () => seen.get('state'),
    values: () => seen.get('form').getValue(),
    shown: () => view.container.textContent,
    rerender: (more = {}, shown = paths) => view.rerender(page(more, shown)),
  };
}
