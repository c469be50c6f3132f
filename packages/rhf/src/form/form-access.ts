import { failBecause, type Keyed } from '@optics/internal';
import type { Control, SetValueConfig } from 'react-hook-form';

/** A `control` has no public way to read or write values, so a lens needs this much of the form. */
export interface FormAccess {
  readonly control: Control;
  readonly getValues: () => Keyed;
  readonly setValue: (name: string, value: unknown, options?: SetValueConfig) => void;
}

export const formOrFail = (form: FormAccess | undefined, operation: string): FormAccess =>
  form ??
  failBecause(
    operation,
    'needs the whole form: call useLens(form) in place of useLens({ control })',
  );
