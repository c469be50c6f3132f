// Pages that each stage one awkward situation.
import { numberText } from '@optics/core/text';
import { useField, useFieldList, useForm, useFormState, useFormStore } from '@optics/react';
import { Suspense, useEffect, useState } from 'react';
import ReactDOM from 'react-dom';
import { probe, save, saveSlowly, useProbe } from './probe.js';

const required = (value) => !value && 'Required';

function Text({ field, as: Tag = 'input', disabled, ...options }) {
  const { props, error } = useField(field, options);
  return (
    <p>
      <Tag aria-label={props.name} disabled={disabled} {...props} />
      <i>{error}</i>
    </p>
  );
}

function LockedByAction({ children }) {
  const { pending } = ReactDOM.useFormStatus();
  return (
    <fieldset disabled={pending}>
      {children}
      <output>{pending ? 'Pending' : 'Idle'}</output>
    </fieldset>
  );
}

export function SlowAction({ wraps }) {
  const form = useForm({ defaultValues: { note: '' } });
  useProbe(form);
  const submit = form.handleSubmit(saveSlowly);
  return (
    <form action={wraps ? () => void submit() : submit} onReset={form.reset}>
      <input aria-label="note" {...form.register('note')} />
      <form.Error for="note" />
      <input aria-label="stranger" name="stranger" />
      <LockedByAction />
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  );
}

/** The action reads the post, and never calls `handleSubmit`. */
export function PostingAction() {
  const form = useForm({ defaultValues: { map: null, note: '' } });
  useProbe(form);
  return (
    <form action={(data) => save(Object.fromEntries(data))}>
      <input aria-label="map" type="file" {...form.register('map')} />
      <input aria-label="stranger" name="stranger" />
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  );
}

function LockedBySubmit({ form, children }) {
  return <fieldset disabled={useFormState(form).isSubmitting}>{children}</fieldset>;
}

export function Locked({ asAction, isSlow }) {
  const form = useFormStore({
    defaultValues: { never: '', first: '', second: '' },
    shouldFocusError: true,
  });
  const submit = form.handleSubmit(save);
  const slowly = (value) =>
    new Promise((resolve) => (probe.answer = () => resolve(required(value))));
  const Lock = asAction ? LockedByAction : LockedBySubmit;
  return (
    <form {...(asAction ? { action: submit } : { onSubmit: submit })}>
      <Text field={form.field('never')} validate={required} disabled />
      <Lock form={form}>
        <Text field={form.field('first')} validate={isSlow ? slowly : required} />
        <Text field={form.field('second')} validate={required} />
      </Lock>
      <button>Save</button>
    </form>
  );
}

function Rows({ field }) {
  return useFieldList(field).rows.map((row) => (
    <div key={row.key}>
      <Text field={row.field.focus('name')} />
      <Text field={row.field.focus('kg')} convert={numberText('en')} />
    </div>
  ));
}

export function StoreRows({ rows }) {
  const form = useFormStore({ defaultValues: { rows } });
  useProbe(form);
  return <Rows field={form.field('rows')} />;
}

export function RegisteredRows({ rows }) {
  const form = useForm({ defaultValues: { rows } });
  useProbe(form);
  return form
    .getValue('rows')
    .map((row, at) => (
      <input
        key={form.key(row)}
        aria-label={`rows[${at}].name`}
        {...form.register(`rows.${at}.name`)}
      />
    ));
}

/** In a browser it holds up the hydration of its boundary, until the test answers. */
let gate;
function Gate({ children }) {
  if (typeof document === 'undefined' || gate === 'open') return children;
  gate ??= new Promise((resolve) => (probe.answer = resolve)).then(() => (gate = 'open'));
  throw gate;
}

export function LatePart() {
  const form = useFormStore({ defaultValues: { title: 'Old', body: 'Old' } });
  useProbe(form);
  return (
    <Suspense>
      <Gate>
        <Text field={form.field('title')} />
        <Text field={form.field('body')} as="textarea" />
      </Gate>
    </Suspense>
  );
}

/** It renders again as soon as it has hydrated, and has a converter and a handler of its own. */
export function Restless() {
  const form = useFormStore({ defaultValues: { code: '', kg: 1 } });
  useProbe(form);
  const [, setReady] = useState(false);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- the extra render is the point
  useEffect(() => setReady(true), []);
  const { props, set } = useField(form.field('code'));
  return (
    <>
      <input
        aria-label="code"
        {...props}
        onChange={({ target }) => set(target.value.toUpperCase())}
      />
      <Text field={form.field('kg')} convert={numberText('en')} />
    </>
  );
}
