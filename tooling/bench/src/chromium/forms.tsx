// One form in each library: text fields, and a button that watches whether any has changed.
import {
  useDraft,
  useField,
  useFormState,
  useFormStore,
  useSave,
  type Field,
  type FormStore,
} from '@optics/react';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { useState, type ComponentType, type ReactNode } from 'react';
import {
  useController,
  useForm,
  useFormState as useHookFormState,
  type Control,
} from 'react-hook-form';
import { BY_HAND, OURS } from '../harness.js';
import { WITHOUT_SAVING } from './workloads.js';

type Values = Record<string, string>;

export interface FormProps {
  readonly defaultValues: Values;
  /** The paths of the fields, row by row. */
  readonly rows: readonly (readonly string[])[];
}

const layOut = (rows: FormProps['rows'], input: (name: string) => ReactNode): ReactNode =>
  rows.map((names, index) => <div key={index}>{names.map(input)}</div>);

const Save = ({ isDirty }: { isDirty: boolean }): ReactNode => (
  <button disabled={!isDirty}>Save</button>
);

function PlainInput({ name }: { name: string }): ReactNode {
  const [value, setValue] = useState('');
  return <input name={name} value={value} onChange={(event) => setValue(event.target.value)} />;
}

const OurInput = ({ field }: { field: Field<string> }): ReactNode => (
  <input {...useField(field).props} />
);
const OurSave = ({ form }: { form: FormStore<Values> }): ReactNode => (
  <Save isDirty={useFormState(form).isDirty} />
);

const ourForm = (form: FormStore<Values>, rows: FormProps['rows']): ReactNode => (
  <form>
    {layOut(rows, (name) => (
      <OurInput key={name} field={form.field(name as 'f')} />
    ))}
    <OurSave form={form} />
  </form>
);

const Ours = ({ defaultValues, rows }: FormProps): ReactNode =>
  ourForm(useFormStore({ defaultValues }), rows);

const Controlled = (props: { control: Control<Values>; name: string }): ReactNode => (
  <input {...useController(props).field} />
);
const HookFormSave = (props: { control: Control<Values> }): ReactNode => (
  <Save isDirty={useHookFormState(props).isDirty} />
);

export const FORMS: Record<string, ComponentType<FormProps>> = {
  // Its fields share nothing, so it has nothing to watch.
  [BY_HAND]: ({ rows }) => (
    <form>
      {layOut(rows, (name) => (
        <PlainInput key={name} name={name} />
      ))}
      <Save isDirty />
    </form>
  ),
  [OURS]: Ours,
  'React Hook Form `register`': function Registered({ defaultValues, rows }) {
    const { register, control } = useForm({ defaultValues });
    return (
      <form>
        {layOut(rows, (name) => (
          <input key={name} {...register(name)} />
        ))}
        <HookFormSave control={control} />
      </form>
    );
  },
  'React Hook Form `useController`': function WithControllers({ defaultValues, rows }) {
    const { control } = useForm({ defaultValues });
    return (
      <form>
        {layOut(rows, (name) => (
          <Controlled key={name} control={control} name={name} />
        ))}
        <HookFormSave control={control} />
      </form>
    );
  },
  'TanStack Form': function TanStack({ defaultValues, rows }) {
    const form = useTanStackForm({ defaultValues });
    return (
      <form>
        {layOut(rows, (name) => (
          <form.Field key={name} name={name.replace(/\.(\d+)/, '[$1]')}>
            {(field) => (
              <input
                name={name}
                value={field.state.value}
                onBlur={field.handleBlur}
                onChange={(event) => field.handleChange(event.target.value)}
              />
            )}
          </form.Field>
        ))}
        <form.Subscribe selector={(state) => state.isDirty}>
          {(isDirty) => <Save isDirty={isDirty} />}
        </form.Subscribe>
      </form>
    );
  },
};

/** The page has no origin, and so no `localStorage`. */
const storage = { getItem: (): null => null, setItem: (): void => undefined };

export const SAVING_FORMS: Record<string, ComponentType<FormProps>> = {
  [OURS]: function Saving({ defaultValues, rows }) {
    const form = useFormStore({ defaultValues });
    useSave(form, { data: defaultValues, auto: 800, send: () => undefined });
    useDraft(form, { key: 'table', storage });
    return ourForm(form, rows);
  },
  [WITHOUT_SAVING]: Ours,
};
