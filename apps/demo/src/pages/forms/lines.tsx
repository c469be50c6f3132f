import { integerText, numberText } from '@optics/core/text';
import { useField, useFieldList, type Field } from '@optics/react';
import type { ReactNode } from 'react';
import { Input } from './controls.js';
import type { Line } from './order.js';

const count = integerText(navigator.language);
const price = numberText(navigator.language);
const money = new Intl.NumberFormat(navigator.language, {
  style: 'currency',
  currency: 'EUR',
});

function Total({ field }: { field: Field<Line[]> }): ReactNode {
  const total = useField(field).value.reduce(
    (sum, line) => sum + line.count * line.price,
    0,
  );
  return <output aria-label="Total">Total {money.format(total)}</output>;
}

export function Lines({ field }: { field: Field<Line[]> }): ReactNode {
  const { rows, error, append, remove, move } = useFieldList(field);
  return (
    <fieldset className="stack">
      <legend>Lines</legend>
      {rows.map(({ key, field: line }, index) => (
        <div
          key={key}
          className="list-row"
          role="group"
          aria-label={`Line ${index + 1}`}
        >
          <div className="fields">
            <Input label="Item" field={line.focus('item')} />
            <Input
              label="Count"
              field={line.focus('count')}
              convert={count}
              warn={(n) => n > 50 && 'That is a lot'}
            />
            <Input label="Price" field={line.focus('price')} convert={price} />
          </div>
          <div className="row">
            <button
              type="button"
              aria-label="Move up"
              disabled={index === 0}
              onClick={() => move(index, index - 1)}
            >
              ↑
            </button>
            <button
              type="button"
              aria-label="Move down"
              disabled={index === rows.length - 1}
              onClick={() => move(index, index + 1)}
            >
              ↓
            </button>
            <button type="button" aria-label="Remove" onClick={() => remove(index)}>
              ×
            </button>
          </div>
        </div>
      ))}
      {error && (
        <p className="error" role="alert">
          {error}
        </p>
      )}
      <div className="row">
        <button
          type="button"
          onClick={() => append({ item: '', count: 1, price: 0 })}
        >
          Add a line
        </button>
        <Total field={field} />
      </div>
    </fieldset>
  );
}
