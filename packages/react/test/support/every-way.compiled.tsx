// Each way into a form and the store, as an application would write it.
import {
  lay,
  useField,
  useFieldList,
  useFocus,
  useForm,
  useFormState,
  useFormStore,
} from '../../src/index.js';

const required = (text) => !text && 'Required';
const resolver = ({ boat }) => ({ boat: required(boat) || undefined });

export function Registered() {
  const { register, getValue, hasError, getError, formState } = useForm({
    defaultValues: { boat: 'Tern' },
    mode: 'onChange',
    resolver,
  });
  return (
    <>
      <input aria-label="boat" {...register('boat')} />
      <output>
        {[getValue('boat'), hasError('boat') && getError('boat').message, formState.isDirty].join(
          '|',
        )}
      </output>
    </>
  );
}

function Row({ field }) {
  const { props, error, errorProps } = useField(field, { validate: required });
  return (
    <>
      <input aria-label={props.name} {...props} />
      <i {...errorProps}>{error}</i>
    </>
  );
}

export function Fields() {
  const form = useFormStore({ defaultValues: { crew: ['ann', 'bo'] }, mode: 'onChange' });
  const { rows, swap } = useFieldList(form.field('crew'));
  const { isValid } = useFormState(form);
  return (
    <>
      {rows.map((row) => (
        <Row key={row.key} field={row.field} />
      ))}
      <button onClick={() => swap(0, 1)}>swap</button>
      <output>{String(isValid)}</output>
    </>
  );
}

const harbour = lay({ boats: 1 });

export function Counter() {
  const boats = harbour.using('boats');
  return <button onClick={() => boats.update((n) => n + 1)}>{useFocus(boats)} boats</button>;
}
