import { cached, fail } from '@optics/internal';
import { PathAccessor } from './engine/accessors/path-accessor.js';
import type { FormModel } from './engine/form-model.js';
import { FormField, isField } from './field.js';

const rootsByModel = /* @__PURE__ */ new WeakMap<FormModel, FormField>();

/** The field of a whole form. All its other fields are found again from this one. */
export const wholeFieldOf = (form: FormModel): FormField =>
  cached(rootsByModel, form, () => new FormField(new PathAccessor(form)));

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
