// The functions that are new, as callbacks of `map` and as event handlers.
import { keys, optic, partsOf } from '@optics/core';
import { parseKeys, printKeys } from '@optics/core/keys';
import { lay, persist, readAsServed, undoable } from '@optics/core/store';
import { getLens, isUnionLens } from '@optics/core/union';
import { beginSave, useField, useFormStore, type FormStore } from '@optics/react';
import { renderToString } from 'react-dom/server';

type Batch = { fruit: string; jars: number[] };
const defaultValues: Batch = { fruit: 'quince', jars: [1, 2] };
const twice = <T,>(value: T) => [value, value];

twice(0)
  .map(keys<Batch>)[1]
  ?.getAll(defaultValues); // => ['fruit', 'jars']
twice(optic<Batch>().focus('jars[*]'))
  .map(partsOf<Batch, number>)[1]
  ?.get(defaultValues); // => [1, 2]
twice('jars[0]').map(parseKeys); // => twice(['jars', 0])
twice(['jars', 0]).map(printKeys); // => twice('jars[0]')
twice(getLens<Batch>()).map(isUnionLens); // => [true, true]
twice(() => 1)
  .map(readAsServed)[1]
  ?.value.toFixed(); // => '1'

const store = lay(defaultValues);
const history = undoable(store);
const saving = persist(store, {
  key: 'batch',
  storage: { getItem: () => null, setItem: () => null },
});
const firstJar = store.focus('jars[0]');
twice(0).forEach(firstJar.remove);
store.get(); // => { fruit: 'quince', jars: [] }
twice(0).forEach(history.undo);
store.get(); // => defaultValues
twice(0).forEach(history.redo);
store.get(); // => { fruit: 'quince', jars: [] }
await Promise.all(twice(0).map(saving.flush));
twice(0).forEach(saving.stop);

function Page({ onRender }: { onRender: (form: FormStore<Batch>) => void }) {
  const form = useFormStore({ defaultValues });
  const { ref, onBlur } = useField(form.field('fruit')).control;
  onRender(form);
  return (
    <p ref={ref} onBlur={onBlur}>
      <button onClick={history.undo} onDoubleClick={history.redo} />
      <button onClick={history.clear} onDoubleClick={history.stop} />
      <button onClick={saving.flush} onDoubleClick={saving.stop} />
      <button onClick={firstJar.remove} onDoubleClick={form.getChanges} />
    </p>
  );
}

const forms: FormStore<Batch>[] = [];
renderToString(<Page onRender={(form) => forms.push(form)} />);
forms.map(beginSave).map(({ values }) => values); // => [defaultValues]

for (const form of forms) {
  const paths = ['fruit', 'jars'] as const;
  const { accept, refuse } = beginSave(form);
  [{ fruit: 'Gone' }].forEach(refuse);
  paths.map(form.hasError); // => [true, false]
  paths.forEach(form.resetField);
  [{ fruit: 'plum', jars: [] }].forEach(accept);
  twice(() => void form.setValue('fruit', 'fig')).forEach(form.batch);
  twice(0).map(form.getChanges); // => twice({ fruit: 'fig' })
  paths.map(form.field('').prop).at(0); // => form.field('fruit')
}
