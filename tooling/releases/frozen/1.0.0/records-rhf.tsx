// A hand-written value of each record type of rhf.
import {
  useFieldArray,
  useLens,
  useLensController,
  type FieldArrayOf,
  type LensController,
  type LensInteropBinding,
  type UseFieldArrayProps,
  type UseLensProps,
} from '@optics/rhf';
import {
  useLens as useCompatLens,
  type LensCoreInteropBinding,
  type LensesDictionary,
  type LensInteropTransformerBinding,
  type RecursiveLensesDictionary,
} from '@optics/rhf/compat';
import { renderToString } from 'react-dom/server';
import { useForm } from 'react-hook-form';

type Batch = { fruit: string; jars: { grams: number }[] };
const defaultValues: Batch = { fruit: 'quince', jars: [{ grams: 250 }] };
const ignore = () => undefined;

export const rows: FieldArrayOf<{ grams: number }> = {
  fields: [{ id: 'first', grams: 250 }],
  append: ignore,
  prepend: ignore,
  insert: ignore,
  update: ignore,
  replace: ignore,
  swap: ignore,
  move: ignore,
  remove: ignore,
};

function Mocks() {
  const { control, getValues, setValue } = useForm({ defaultValues });
  const fewestProps: UseLensProps<Batch> = { control };
  const allProps: UseLensProps<Batch> = { control, getValues, setValue };

  const { field, fieldState, formState } = useLensController(useLens(fewestProps).focus('fruit'));
  const controller: LensController<string> = {
    field: { name: field.name, value: 'plum', onChange: ignore, onBlur: ignore, ref: ignore },
    fieldState,
    formState,
  };

  const binding: LensInteropBinding<Batch, 'jars'> = { control, name: 'jars' };
  const coreBinding: LensCoreInteropBinding<Batch> = { control, name: undefined };
  const transformerBinding: LensInteropTransformerBinding<Batch> = {
    control,
    name: '__LENS_VALUE__',
  };
  const arrayProps: UseFieldArrayProps<Batch, 'jars'> = {
    ...binding,
    getTransformer: undefined,
    setTransformer: undefined,
  };

  const compat = useCompatLens({ control });
  const dictionary: LensesDictionary<{ fruit: string }> = { fruit: compat.focus('fruit') };
  const nested: RecursiveLensesDictionary<{ label: { fruit: string } }> = { label: dictionary };

  return [
    useLens(allProps).focus('fruit').get(),
    controller.field.value,
    useFieldArray(arrayProps).fields.length,
    [coreBinding, transformerBinding, nested].length,
  ].join();
}
renderToString(<Mocks />); // => 'quince,plum,1,3'
