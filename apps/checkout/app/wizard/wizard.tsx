// Every field is always in the page. It is one long form until it has hydrated, and three steps after.
import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useErrorList, useFormState, type FormStore } from '@optics/react';
import { useEffect, useRef, type ReactNode, type SubmitEvent } from 'react';
import type { Order } from '../order';
import { STEPS } from '../steps';
import { useHydrated } from '../use-hydrated';
import { ErrorSummary } from './error-summary';
import { HistoryButtons } from './history-buttons';
import { goToStep, useStep } from './use-step';

interface WizardProps {
  readonly form: FormStore<Order>;
  readonly action: (post: FormData) => void;
  readonly onSubmit: (event: SubmitEvent) => Promise<unknown>;
}

const LAST_STEP = STEPS.length - 1;

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });

/** What had the focus is hidden with its step. Unless a field has taken it, the heading does. */
function useFocusOnStep(step: number, isWizard: boolean): void {
  const shown = useRef<number>(undefined);
  useEffect(() => {
    if (!isWizard) return;
    const section = document.getElementById(STEPS[step]?.id ?? '');
    const hasChanged = (shown.current ?? step) !== step;
    shown.current = step;
    if (hasChanged && !section?.contains(document.activeElement))
      section?.querySelector('h2')?.focus();
  }, [step, isWizard]);
}

export function Wizard({ form, action, onSubmit }: WizardProps): ReactNode {
  const isWizard = useHydrated();
  const step = useStep();
  useFocusOnStep(step, isWizard);
  const { isSubmitting } = useFormState(form);
  const errors = useErrorList(form);
  // It stands by the button that was pressed. The long form comes back from the server at its top.
  const overall = isWizard ? errors.find(({ path }) => path === '') : undefined;
  const mainButton = useRef<HTMLButtonElement>(null);
  const isLast = !isWizard || step === LAST_STEP;

  const hasErrorIn = (index: number): boolean =>
    STEPS[index]?.paths.some((path) => form.hasError(path)) ?? false;
  const show = (index: number): void => (index === step ? undefined : goToStep(index));

  async function goOn(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await form.trigger(STEPS[step]?.paths);
    if (hasErrorIn(step)) {
      form.setFocus();
      return;
    }
    goToStep(step + 1);
    // On the last step the focus goes to the heading, where a second Enter orders nothing.
    if (step + 1 < LAST_STEP) form.setFocus(STEPS[step + 1]?.paths[0]);
  }

  async function place(event: SubmitEvent): Promise<void> {
    await onSubmit(event);
    // The schema or the server may refuse a field of an earlier step.
    const erring = STEPS.findIndex((_, index) => hasErrorIn(index));
    if (erring >= 0) {
      show(erring);
      form.setFocus();
    } else {
      // A field in which Enter was pressed has lost the focus while it was inert.
      mainButton.current?.focus();
    }
  }

  return (
    // The draft brings the order back. Firefox would do so too on a reload, with the card and by position.
    <form
      autoComplete="off"
      action={action}
      onSubmit={isLast ? place : goOn}
      noValidate
      data-wizard={isWizard}
    >
      {/* Enter presses the first button, which must neither remove a line nor order. */}
      {!isWizard && <button hidden name="intent" value="check" formAction="#" />}
      <ErrorSummary errors={errors.filter((error) => error !== overall)} onShow={show} />
      {STEPS.map(({ id, title, Fields }, index) => (
        <section key={id} id={id} hidden={isWizard && index !== step}>
          <h2 tabIndex={-1}>
            {index + 1}. {title}
          </h2>
          {/* An edit now would not be in the order that is on its way. */}
          <Stack spacing={3} useFlexGap inert={isSubmitting}>
            <Fields form={form} />
          </Stack>
        </section>
      ))}
      <Stack direction="row" spacing={1} useFlexGap sx={{ my: 3, flexWrap: 'wrap' }}>
        {isWizard && (
          <>
            <Button disabled={step === 0} data-once onClick={() => goToStep(step - 1)}>
              Back
            </Button>
            <HistoryButtons form={form} step={step} onShow={show} />
          </>
        )}
        <Button
          ref={mainButton}
          type="submit"
          variant="contained"
          formAction={isWizard ? undefined : '#'}
          data-once
        >
          {isLast ? 'Place the order' : 'Next'}
        </Button>
      </Stack>
      {!isWizard && <p>If you have changed the basket, update its total before you order.</p>}
      <div aria-live="polite">{isSubmitting && 'Sending your order…'}</div>
      {overall && (
        <Alert severity="error" ref={reveal}>
          {overall.message}
        </Alert>
      )}
    </form>
  );
}
