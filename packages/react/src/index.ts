export { batch, lay, type Focus, type ReadFocus } from '@optics/core/store';

export { lensForProp } from './state/lens-for-prop.js';
export type { LensTriple, SetState, UseLens } from './state/types.js';
export { useFocus } from './state/use-focus.js';
export { useFocusList, type FocusRow } from './state/use-focus-list.js';
export { useLensState } from './state/use-lens-state.js';

export { useConflicts } from './form/hooks/use-conflicts.js';
export { useDraft } from './form/hooks/use-draft.js';
export { useErrorList } from './form/hooks/use-error-list.js';
export { useField } from './form/hooks/use-field.js';
export { useFieldList } from './form/hooks/use-field-list.js';
export { useFieldValue } from './form/hooks/use-field-value.js';
export { useForm, useForm as default } from './form/hooks/use-form.js';
export { useFormState } from './form/hooks/use-form-state.js';
export { useFormStore } from './form/hooks/use-form-store.js';
export { useFractalForm } from './form/hooks/use-fractal-form.js';
export { useLensField } from './form/hooks/use-lens-field.js';
export { useSave } from './form/hooks/use-save.js';
export { useServerAction } from './form/hooks/use-server-action.js';
export { yupResolver, zodResolver } from './form/resolvers.js';
export { beginSave } from './form/save/begin-save.js';
export type { Changes } from './form/types/changes.js';
export type { DraftOptions, DraftState } from './form/types/draft.js';
export type { ListedError } from './form/types/error-list.js';
export type { FieldError, FormErrors, GivenErrors } from './form/types/errors.js';
export type {
  Field,
  FieldList,
  FieldOptions,
  FieldSettings,
  FieldState,
  FocusField,
  Validator,
} from './form/types/field.js';
export type {
  ArrayCommands,
  Form,
  FormOptions,
  FormSettings,
  FormState,
  FormStore,
} from './form/types/form.js';
export type { FractalField, FractalForm, FractalState } from './form/types/fractal.js';
export type { InputProps } from './form/types/input-props.js';
export type {
  BegunSave,
  FormConflict,
  Save,
  SaveOptions,
  SaveRequest,
  SaveState,
  SaveStatus,
} from './form/types/save.js';
export type { ServerAction, ServerActionOptions } from './form/types/server-action.js';
export type { Refusal } from './form/types/server.js';
export type { Submitter } from './form/types/submitter.js';
