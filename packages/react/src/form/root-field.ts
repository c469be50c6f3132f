import { fail } from '@optics/internal';
import { isField, type FormField } from './field.js';

/** What `useForm` gives is a new object at each change, and may have been spread. Its commands stay. */
const rootsByCommand = /* @__PURE__ */ new WeakMap<object, FormField>();

export function registerForm(commands: { readonly reset: object }, root: FormField): void {
  rootsByCommand.set(commands.reset, root);
}

/** The field of the whole form, from the result of `useForm` or `useFormStore`. */
export function rootFieldOf(
  form: { readonly reset?: object; readonly field?: unknown } | undefined,
  operation: string,
): FormField {
  const root: unknown =
    typeof form?.field === 'function'
      ? (form.field as (path: string) => unknown)('')
      : form?.reset && rootsByCommand.get(form.reset);
  return isField(root) ? root : fail(operation, 'the result of useForm or useFormStore', form);
}
