'use client';

import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useFormState, useFormStore } from '@optics/react';
import { startTransition, useActionState, useState, type ReactNode } from 'react';
import { blankOrder, schema } from './order';
import { placeOrder } from './place-order';
import { Receipt } from './receipt';
import { Basket, Delivery, Payment } from './steps';

const STEPS = [
  { title: 'Delivery', Fields: Delivery, paths: ['contact', 'address'] },
  { title: 'Basket', Fields: Basket, paths: ['lines'] },
  { title: 'Payment', Fields: Payment, paths: ['payment', 'terms'] },
] as const;

export default function Checkout(): ReactNode {
  const [answer, action, isPending] = useActionState(placeOrder, null);
  const refusal = answer?.ok === false ? answer.error : undefined;
  const form = useFormStore({
    schema,
    defaultValues: refusal?.values ?? blankOrder,
    errors: refusal?.errors,
    shouldFocusError: true,
  });
  const { errors, canUndo } = useFormState(form);

  const [step, setStep] = useState(0);
  const nextStep = STEPS[step + 1];
  // The server may refuse a field of an earlier step.
  const erring = STEPS.findIndex(({ paths }) => paths.some((path) => errors[path]));
  if (erring >= 0 && erring < step) setStep(erring);

  async function goOn(event: { preventDefault(): void }): Promise<void> {
    event.preventDefault();
    const paths = STEPS[step]?.paths;
    await form.trigger(paths);
    const isValid = !paths?.some((path) => form.hasError(path));
    if (isValid) setStep(step + 1);
    form.setFocus(isValid ? nextStep?.paths[0] : undefined);
  }
  const send = form.handleSubmit(() => startTransition(() => action(form.getValue())));

  if (answer?.ok) return <Receipt order={answer.value} />;
  return (
    // The browser posts to `action` until the scripts have come. After that, `onSubmit` takes over.
    <form action={action} onSubmit={nextStep ? goOn : send} noValidate>
      {errors.root && <Alert severity="error">{errors.root.message}</Alert>}
      {STEPS.map(({ title, Fields }, index) => (
        <section key={title} data-tucked={index !== step}>
          <h2>
            {index + 1}. {title}
          </h2>
          <Stack spacing={3}>
            <Fields form={form} />
          </Stack>
        </section>
      ))}
      <Stack direction="row" spacing={1} useFlexGap sx={{ mt: 3 }}>
        <Button className="scripted" disabled={step === 0} onClick={() => setStep(step - 1)}>
          Back
        </Button>
        <Button className="scripted" disabled={!canUndo} onClick={form.undo}>
          Undo
        </Button>
        {nextStep && (
          <Button className="scripted" variant="contained" onClick={goOn}>
            Next
          </Button>
        )}
        <Button
          data-tucked={Boolean(nextStep)}
          variant="contained"
          type="submit"
          disabled={isPending}
        >
          Place the order
        </Button>
      </Stack>
    </form>
  );
}
