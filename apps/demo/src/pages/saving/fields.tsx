import {
  useConflicts,
  useField,
  useFieldList,
  useFieldValue,
  type Field,
  type FormStore,
} from '@optics/react';
import type { ReactNode } from 'react';
import { once } from '../../ui/once.js';
import { newStop, type Trip } from './trip.js';

interface TextProps {
  label: string;
  field: Field<string>;
  isLabelHidden?: boolean;
}

export function Text({ label, field, isLabelHidden }: TextProps): ReactNode {
  const { props, error, errorProps } = useField(field);
  const hasConflict = useConflicts(field).length > 0;
  return (
    <div className={hasConflict ? 'in-conflict' : undefined}>
      <label>
        {!isLabelHidden && label}
        <input {...props} aria-label={label} autoComplete="off" />
      </label>
      <span {...errorProps} className="error">
        {error}
      </span>
    </div>
  );
}

export function Days({ form }: { form: FormStore<Trip> }): ReactNode {
  const { rows } = useFieldList(form.field('days'));
  return rows.map(({ key, field }, index) => (
    <Day
      key={key}
      form={form}
      field={field}
      other={rows[1 - index]?.field ?? field}
      isFirst={index === 0}
    />
  ));
}

type DayField = Field<Trip['days'][number]>;

interface DayProps {
  form: FormStore<Trip>;
  field: DayField;
  other: DayField;
  isFirst: boolean;
}

function Day({ form, field, other, isFirst }: DayProps): ReactNode {
  const [name, otherName] = [
    useFieldValue(field.prop('id')),
    useFieldValue(other.prop('id')),
  ];
  const { rows, append, remove } = useFieldList(field.prop('stops'));

  function add(): void {
    append(newStop());
    field.focus(`stops[${rows.length}].text`).setFocus();
  }

  return (
    <fieldset className="day">
      <legend>{name}</legend>
      {rows.map(({ key, field: stop }, index) => (
        <div key={key} className="stop">
          <Text label={`Stop ${index + 1}`} field={stop.prop('text')} isLabelHidden />
          <button
            type="button"
            aria-label={`Move to ${otherName}`}
            title={`Move to ${otherName}`}
            onClick={once(() =>
              form.batch(() => {
                other.prop('stops').update((stops) => [...stops, stop.get()]);
                remove(index);
              }),
            )}
          >
            {isFirst ? '↓' : '↑'}
          </button>
          <button
            type="button"
            aria-label="Remove"
            title="Remove"
            onClick={once(() => remove(index))}
          >
            ✕
          </button>
        </div>
      ))}
      <button type="button" onClick={once(add)}>
        Add a stop
      </button>
    </fieldset>
  );
}
