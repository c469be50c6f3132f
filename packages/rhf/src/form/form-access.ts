import { failBecause, type Keyed } from '@optics/internal';
import type {
  Control,
  FieldValues,
  SetValueConfig,
  UseFormClearErrors,
  UseFormSetFocus,
  UseFormTrigger,
} from 'react-hook-form';

interface FieldMethods {
  readonly clearErrors: UseFormClearErrors<FieldValues>;
  readonly trigger: UseFormTrigger<FieldValues>;
  readonly setFocus: UseFormSetFocus<FieldValues>;
}

/** A `control` has no public way to do these things, so a lens needs this much of the form. */
export interface FormAccess extends Partial<FieldMethods> {
  readonly control: Control;
  readonly getValues: () => Keyed;
  readonly setValue: (name: string, value: unknown, options?: SetValueConfig) => void;
}

const refuse = (operation: string): never =>
  failBecause(
    operation,
    'needs the whole form: call useLens(form) in place of useLens({ control })',
  );

export const formOrFail = (form: FormAccess | undefined, operation: string): FormAccess =>
  form ?? refuse(operation);

export const methodOf = <Name extends keyof FieldMethods>(
  form: Partial<FieldMethods>,
  name: Name,
): FieldMethods[Name] => (form[name] as FieldMethods[Name] | undefined) ?? refuse(name);
