import Button, { type ButtonProps } from '@mui/material/Button';
import FormHelperText from '@mui/material/FormHelperText';
import Stack from '@mui/material/Stack';
import { useFieldList, useFieldValue } from '@optics/react';
import { useRef, type ReactNode } from 'react';
import { Input } from '../fields';
import { NEW_LINE, priceOf, PRODUCTS, totalOf } from '../order';
import { useHydrated } from '../use-hydrated';
import type { StepProps } from './props';

/** Until there are scripts to handle its click, it posts the form, and the server makes the change. */
function BasketButton({ intent, ...props }: ButtonProps & { intent: string }): ReactNode {
  const posting = { type: 'submit', name: 'intent', value: intent, formAction: '#basket' } as const;
  return <Button {...props} {...(!useHydrated() && posting)} />;
}

function Total({ form }: StepProps): ReactNode {
  return <output>Total: {useFieldValue(form.field('lines'), totalOf)}</output>;
}

export function Basket({ form }: StepProps): ReactNode {
  const { rows, error, append, remove } = useFieldList(form.field('lines'));
  const isHydrated = useHydrated();
  const addButton = useRef<HTMLButtonElement>(null);
  function addLine(): void {
    append(NEW_LINE);
    form.setFocus(`lines[${rows.length}].product`);
  }
  function removeLine(index: number): void {
    remove(index);
    addButton.current?.focus();
  }
  return (
    <>
      {rows.map(({ key, field }, index) => (
        <div key={key} className="line">
          <Input label={`Product ${index + 1}`} field={field.prop('product')}>
            {Object.entries(PRODUCTS).map(([id, { label, cents }]) => (
              <option key={id} value={id}>
                {label}, {priceOf(cents)}
              </option>
            ))}
          </Input>
          <Input label={`Quantity ${index + 1}`} type="number" field={field.prop('quantity')} />
          <BasketButton
            intent={`remove-${index}`}
            aria-label={`Remove line ${index + 1}`}
            data-once
            onClick={() => removeLine(index)}
          >
            Remove
          </BasketButton>
        </div>
      ))}
      {error && <FormHelperText error>{error}</FormHelperText>}
      <Stack direction="row" sx={{ justifyContent: 'space-between', alignItems: 'baseline' }}>
        <BasketButton intent="add" id="lines" ref={addButton} data-once onClick={addLine}>
          Add a line
        </BasketButton>
        {!isHydrated && <BasketButton intent="total">Update the total</BasketButton>}
        <Total form={form} />
      </Stack>
    </>
  );
}
