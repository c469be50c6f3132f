// The functions of react and rhf as callbacks of `map` and as event handlers.
import {
  lensForProp,
  useField,
  useFieldList,
  useForm,
  useFormStore,
  useLensState,
  yupResolver,
  zodResolver,
} from '@optics/react';
import { createLensesCache, useLens } from '@optics/rhf';
import { fromCompat, toCompat } from '@optics/rhf/compat';
import { renderToString } from 'react-dom/server';
import { useForm as useHookForm } from 'react-hook-form';
import * as yup from 'yup';
import { z } from 'zod';

type Batch = { fruit: string; jars: number[] };
const defaultValues: Batch = { fruit: '', jars: [] };
const schema = z.object({ fruit: z.string().min(1), jars: z.array(z.number()) });
const twice = <T,>(value: T) => [value, value];

twice('fruit' as const).map(lensForProp)[1]?.[0](defaultValues); // => ''
Object.keys(twice(schema).map(zodResolver)[1]?.(defaultValues) ?? {}); // => ['fruit']
Object.keys(
  twice(yup.object({ fruit: yup.string().required() })).map(yupResolver)[1]?.(defaultValues) ?? {},
); // => ['fruit']
twice(0).map(createLensesCache)[1]?.has('fruit'); // => false

function useHandles() {
  const store = useFormStore({ defaultValues, schema });
  return {
    store,
    form: useForm({ defaultValues, schema }),
    fruit: useField(store.field('fruit')),
    jars: useFieldList(store.field('jars')),
    setCount: useLensState(0)[1],
    lens: useLens({ control: useHookForm({ defaultValues }).control }),
  };
}

function Page({ onRender }: { onRender: (handles: ReturnType<typeof useHandles>) => void }) {
  const handles = useHandles();
  const { store, form, fruit, jars } = handles;
  const { onChange, onBlur, ref } = fruit.props;
  onRender(handles);
  return (
    <form
      onSubmit={store.handleSubmit(console.log)}
      onReset={store.reset}
      action={form.handleSubmit(console.log)}
    >
      <input name="fruit" onChange={form.onChange} onBlur={form.onBlur} />
      <input onChange={onChange} onBlur={onBlur} ref={ref} />
      <button onClick={store.undo} onDoubleClick={store.redo} />
      <button onClick={form.undo} onDoubleClick={form.redo} />
      <button onClick={form.reset} onDoubleClick={form.formState.reset} />
      <button onClick={form.handleSubmit(console.log)} onDoubleClick={jars.clear} />
    </form>
  );
}

const rendered: ReturnType<typeof useHandles>[] = [];
renderToString(<Page onRender={(handles) => rendered.push(handles)} />);
rendered.map(({ store }) => store.getValue()); // => [defaultValues]

for (const { store, form, fruit, jars, setCount, lens } of rendered) {
  const submitted: string[] = [];
  const handlers = twice((batch: Batch) => submitted.push(batch.fruit));
  await Promise.all(handlers.map(form.handleSubmit).map((submit) => submit())); // => [false, false]
  for (const submit of handlers.map(store.handleSubmit)) await submit(); // => false

  ['plum', 'quince'].forEach(fruit.set);
  [1, 2].forEach(jars.append);
  [3, 4].forEach(jars.prepend);
  [0, 0].forEach(jars.remove);
  [1, 2].forEach(setCount);
  (['fruit', 'jars'] as const).map(store.getValue); // => ['quince', [1, 2]]

  twice({ fruit: 'Gone' }).forEach(store.setErrors);
  twice('fruit' as const).forEach(store.clearError);
  for (const submit of handlers.map(store.handleSubmit)) await submit(); // => true
  submitted.join(); // => 'quince,quince'
  defaultValues.jars.map(form.key); // => []

  twice(lens).map(toCompat).map(fromCompat); // => [lens, lens]
}
