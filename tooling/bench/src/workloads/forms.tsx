// A form of text fields, each a component of its own, rendered by React into jsdom.
import { useField, useFormStore, type Field } from '@optics/react';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { map } from 'ramda';
import { useState, type ComponentType, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useController, useForm, type Control } from 'react-hook-form';
import { BY_HAND, OURS, type Workload } from '../harness.js';
import { times } from './data.js';

type Values = Record<string, string>;
type Form = ComponentType<{ defaultValues: Values }>;

function PlainInput({ name }: { name: string }): ReactNode {
  const [value, setValue] = useState('');
  return <input name={name} value={value} onChange={(event) => setValue(event.target.value)} />;
}
const OurInput = ({ field }: { field: Field<string> }): ReactNode => (
  <input {...useField(field).props} />
);
const Controlled = (props: { control: Control<Values>; name: string }): ReactNode => (
  <input {...useController(props).field} />
);

const FORMS: Record<string, Form> = {
  [BY_HAND]: ({ defaultValues }) =>
    Object.keys(defaultValues).map((name) => <PlainInput key={name} name={name} />),
  [OURS]: function Ours({ defaultValues }) {
    const form = useFormStore({ defaultValues });
    return Object.keys(defaultValues).map((name) => (
      <OurInput key={name} field={form.field(name as 'f')} />
    ));
  },
  'React Hook Form `register`': function Registered({ defaultValues }) {
    const { register } = useForm({ defaultValues });
    return Object.keys(defaultValues).map((name) => <input key={name} {...register(name)} />);
  },
  'React Hook Form `useController`': function WithControllers({ defaultValues }) {
    const { control } = useForm({ defaultValues });
    return Object.keys(defaultValues).map((name) => (
      <Controlled key={name} control={control} name={name} />
    ));
  },
  'TanStack Form': function TanStack({ defaultValues }) {
    const form = useTanStackForm({ defaultValues });
    return Object.keys(defaultValues).map((name) => (
      <form.Field key={name} name={name}>
        {(field) => (
          <input
            name={name}
            value={field.state.value}
            onBlur={field.handleBlur}
            onChange={(event) => field.handleChange(event.target.value)}
          />
        )}
      </form.Field>
    ));
  },
};

function mount(Subject: Form, size: number): HTMLElement {
  const container = document.createElement('div');
  const defaultValues = Object.fromEntries(times(size, (index) => [`f${index}`, '']));
  flushSync(() => createRoot(container).render(<Subject defaultValues={defaultValues} />));
  return container;
}

export const mounting: Workload = {
  title: 'Form of 1,000 fields: mount',
  size: 1_000,
  setUp: (size) =>
    map((Subject) => () => mount(Subject, size).querySelectorAll('input').length, FORMS),
};

export const keystroke: Workload = {
  title: 'Form of 1,000 fields: one keystroke',
  size: 1_000,
  setUp: (size) =>
    map((Subject) => {
      const input = mount(Subject, size).querySelector(`[name=f${size / 2}]`) as HTMLInputElement;
      let typed = 0;
      return () => {
        // Past React's own tracking of the value, as a real keystroke is.
        Reflect.set(window.HTMLInputElement.prototype, 'value', String(++typed), input);
        flushSync(() => input.dispatchEvent(new window.Event('input', { bubbles: true })));
        return input.value === String(typed);
      };
    }, FORMS),
};
