import { integerText, numberText } from '@optics/core/text';
import {
  useErrorList,
  useFieldList,
  useFieldValue,
  type Field,
  type FormStore,
} from '@optics/react';
import type { ReactNode } from 'react';
import { once } from '../../ui/once.js';
import { RemoveButton } from '../../ui/remove-button.js';
import { Input } from './controls.js';
import type { Line, Order } from './order.js';

const count = integerText(navigator.language);
const price = numberText(navigator.language);
const money = new Intl.NumberFormat(navigator.language, {
  style: 'currency',
  currency: 'EUR',
});

/** While a number does not parse, the form holds the last one that did, which must not be counted. */
export function Total({ form }: { form: FormStore<Order> }): ReactNode {
  const lines = useFieldValue(form.field('lines'));
  const isKnown = !useErrorList(form).some(({ path }) =>
    /\.(count|price)$/.test(path),
  );
  const total = lines.reduce((sum, line) => sum + line.count * line.price, 0);
  return (
    <output aria-label="Total">
      Total {isKnown ? money.format(total) : 'not known yet'}
    </output>
  );
}

export function Lines({
  field,
  total,
}: {
  field: Field<Line[]>;
  total: ReactNode;
}): ReactNode {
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
              onClick={once(() => move(index, index - 1))}
            >
              ↑
            </button>
            <button
              type="button"
              aria-label="Move down"
              disabled={index === rows.length - 1}
              onClick={once(() => move(index, index + 1))}
            >
              ↓
            </button>
            <RemoveButton onRemove={() => remove(index)} />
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
          onClick={once(() => append({ item: '', count: 1, price: 0 }))}
        >
          Add a line
        </button>
        {total}
      </div>
    </fieldset>
  );
}
