// What both entry points export.
export { createLensesCache, LensesStorage } from './engine/storage.js';
export {
  useFieldArray,
  type FieldArrayOf,
  type UseFieldArrayProps,
} from './hooks/use-field-array.js';
export { useLensController, type LensController } from './hooks/use-lens-controller.js';
export { useLensValue } from './hooks/use-lens-value.js';
export type {
  HookFormControlShim,
  LensInteropBinding,
  ReadLens,
  ShimKeyName,
  UseLensProps,
} from './types/shared.js';
