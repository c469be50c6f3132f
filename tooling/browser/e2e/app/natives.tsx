// One native input for the field `it`, through each of the three ways in.
import { useField, useForm, useFormStore, useFractalForm, useLensField } from '@optics/react';
import { save, useProbe } from './probe.js';

const CHOICES = ['ash', 'elm', 'oak'];

function Native({ type, attributes, props }) {
  const shared = { 'aria-label': 'it', ...attributes, ...props };
  if (type === 'textarea') return <textarea {...shared} />;
  if (type === 'select') {
    const options = CHOICES.map((choice) => <option key={choice}>{choice}</option>);
    return <select {...shared}>{options}</select>;
  }
  if (type === 'radio' || type === 'checkboxes') {
    const kind = type === 'radio' ? type : 'checkbox';
    return CHOICES.map((choice) => (
      <input key={choice} type={kind} {...props} value={choice} aria-label={choice} />
    ));
  }
  return <input type={type} {...shared} />;
}

function Frame({ form, asAction, resets = true, children }) {
  useProbe(form);
  const submit = form.handleSubmit?.(save);
  return (
    <form
      noValidate
      onReset={resets ? form.reset : undefined}
      {...(asAction ? { action: submit } : { onSubmit: submit })}
    >
      {children}
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  );
}

const optionsFor = ({ initial, refuses, mode }) => ({
  defaultValues: { it: initial },
  mode,
  resolver: () => (refuses ? { it: 'Refused' } : {}),
});

function Registered(page) {
  const form = useForm(optionsFor(page));
  return (
    <Frame form={form} {...page}>
      <Native {...page} props={form.register('it')} />
      <output>{form.getError('it')?.message}</output>
    </Frame>
  );
}

function Field({ field, ...page }) {
  const { props, error } = useField(field);
  return (
    <>
      <Native {...page} props={props} />
      <output>{error}</output>
    </>
  );
}

function Store(page) {
  const form = useFormStore(optionsFor(page));
  return (
    <Frame form={form} {...page}>
      <Field field={form.field('it')} {...page} />
    </Frame>
  );
}

function Fractal(page) {
  const { useFormLens, value, setForm } = useFractalForm({ it: page.initial });
  const [{ props, error }] = useLensField(useFormLens, 'it');
  const form = {
    getValue: () => value,
    reset: () => setForm({ value: { it: page.initial }, error: {}, touched: {} }),
    handleSubmit: (onValid) => (event) => {
      event.preventDefault?.();
      onValid(value);
    },
  };
  return (
    <Frame form={form} {...page}>
      <Native {...page} props={props} />
      <output>{error}</output>
    </Frame>
  );
}

export { Registered as register, Store as useField, Fractal as useLensField };
