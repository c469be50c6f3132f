export { useFieldArray, type UseFieldArrayProps } from '../hooks/use-field-array.js';
