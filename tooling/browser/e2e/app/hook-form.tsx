// React Hook Form with our lenses, on inputs of every kind.
import { numberText } from '@optics/core/text';
import { useFieldArray, useLens, useLensController, useLensValue } from '@optics/rhf';
import { useState } from 'react';
import { useForm } from 'react-hook-form';
import { save, useProbe } from './probe.js';

const registered = (lens, options?) =>
  lens.interop((control, name) => ({ ...control.register(name, options), 'aria-label': name }));

function useLensForm(defaultValues) {
  const form = useForm({ defaultValues });
  const lens = useLens(form);
  useProbe({ getValue: form.getValues, set: (path, value) => lens.focus(path).set(value) });
  return { lens, onSubmit: form.handleSubmit(save) };
}

export function Choices() {
  const { lens } = useLensForm({
    trip: { days: ['mon'], ports: ['oban'], deck: 'top', insured: true, berths: 2 },
  });
  const trip = lens.focus('trip');
  return (
    <form>
      {['mon', 'tue'].map((day) => (
        <input key={day} type="checkbox" value={day} {...registered(trip.focus('days'))} />
      ))}
      {['top', 'low'].map((deck) => (
        <input key={deck} type="radio" value={deck} {...registered(trip.focus('deck'))} />
      ))}
      <select multiple {...registered(trip.focus('ports'))}>
        <option>oban</option>
        <option>wick</option>
      </select>
      <input type="checkbox" {...registered(trip.focus('insured'))} />
      <input type="number" {...registered(trip.focus('berths'), { valueAsNumber: true })} />
    </form>
  );
}

export function Invoice() {
  const { lens } = useLensForm({ lines: [1, 2].map((count) => ({ count, total: count * 10 })) });
  const lines = lens.focus('lines');
  const { fields } = useFieldArray(lines.interop());
  const change = (edit) => () => lens.update((values) => ({ lines: edit(values.lines) }));
  const addUp = change((rows) => rows.map((row) => ({ ...row, total: row.count * 10 })));
  return (
    <form onChange={addUp}>
      {lines.map(fields, (line, key, index) => (
        <p key={key}>
          <input {...registered(line.focus('count'), { valueAsNumber: true })} />
          <output>{fields[index].total}</output>
        </p>
      ))}
      <button type="button" onClick={change((rows) => rows.toReversed())}>
        Reverse
      </button>
    </form>
  );
}

function Weight({ lens }) {
  const { field, fieldState } = useLensController(lens, { convert: numberText('en') });
  return <input aria-label="kg" aria-invalid={fieldState.invalid} {...field} />;
}

export function Wizard() {
  const { lens, onSubmit } = useLensForm({ kg: 1 });
  const [isFirst, setIsFirst] = useState(true);
  return (
    <form onSubmit={onSubmit}>
      {isFirst && <Weight lens={lens.focus('kg')} />}
      <button type="button" onClick={() => setIsFirst(!isFirst)}>
        Turn
      </button>
      <button>Save</button>
    </form>
  );
}

function Line({ lens }) {
  const { field } = useLensController(lens, {
    rules: { required: lens.path === 'billing.street' },
  });
  return <input aria-label={field.name} {...field} value={field.value ?? ''} />;
}

export function Billing({ billing }) {
  const { lens, onSubmit } = useLensForm({ billing });
  const address = lens.prop('billing');
  return (
    <form onSubmit={onSubmit}>
      {useLensValue(address) && (
        <p>
          <Line lens={address.prop('street')} />
          <Line lens={address.prop('line2')} />
          <input type="checkbox" {...registered(address.prop('vat'))} />
        </p>
      )}
      <button type="button" onClick={() => address.set(null)}>
        Clear
      </button>
      <button type="button" onClick={() => address.set({ street: '' })}>
        Add
      </button>
      <button type="button" onClick={() => address.trigger({ shouldFocus: true })}>
        Check
      </button>
      <button type="button" onClick={() => address.setFocus({ shouldSelect: true })}>
        Edit
      </button>
      <button>Save</button>
    </form>
  );
}
