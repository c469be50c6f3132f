// Methods that are passed on without their object, and options that leave out all that they may.
import { defineAdt } from '@optics/adt';
import { injectorFrom, Val } from '@optics/alacarte';
import { iso, optic } from '@optics/core';
import { mkFun, mkFun2 } from '@optics/core/fn';
import type { Lens as PlainLens, Prism as PlainPrism } from '@optics/core/plain';
import {
  connectDevTools,
  lay,
  undoable,
  type PersistStorage,
  type StateSource,
} from '@optics/core/store';
import { getLens, toGetter } from '@optics/core/union';
import { useForm, useFormStore, useFractalForm, useLensField } from '@optics/react';
import { readForm } from '@optics/react/server';
import { LensGroup, lensReducer } from '@optics/redux';
import {
  useFieldArray,
  useLens,
  useLensController,
  type Lens,
  type UseFieldArrayProps,
} from '@optics/rhf';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import { renderToString } from 'react-dom/server';
import { useForm as useHookForm } from 'react-hook-form';
import { z } from 'zod';

type Batch = { fruit: string; jars: { grams: number }[] };
const batch: Batch = { fruit: 'quince', jars: [{ grams: 250 }] };
const twice = <T,>(value: T) => [value, value];
const fruits = twice('fruit' as const);

const negate = (n: number) => -n;

const fruit = getLens<Batch>()('fruit');
twice(getLens<string>()).map(fruit.compose)[1]?.get(batch); // => 'quince'
twice(0).map(toGetter(batch)('fruit').get); // => ['quince', 'quince']

const plain: PlainLens<Batch, string> = {
  get: (it) => it.fruit,
  set: (value, whole) => ({ ...whole, fruit: value }),
};
twice(batch).map(plain.get); // => ['quince', 'quince']
const absent: PlainPrism<Batch, string> = { ...plain, get: () => null };
twice(batch).map(absent.get); // => [null, null]

twice(negate).map(mkFun(negate).andThen)[1]?.(3); // => 3
twice((add: (n: number) => number) => add(1)).map(
  mkFun2((a: number, b: number) => a + b).andThen,
)[1]?.(3); // => 4

const store = lay(batch);
twice(optic<Batch>().prop('fruit')).forEach(store.focus);
undoable(store, {}).stop();
connectDevTools(store, {})();

const source: StateSource<number> = {
  get: () => 1,
  set: () => undefined,
  subscribe: () => () => undefined,
};
twice(0).map(source.get); // => [1, 1]
twice(() => undefined)
  .map(source.subscribe)
  .forEach((stop) => stop());
const storage: PersistStorage = { getItem: (key) => key, setItem: () => undefined };
fruits.map(storage.getItem); // => fruits

const Lid = defineAdt<{ _type: 'on' } | { _type: 'off' }>();
const on = Lid.on();
const handlers = { on: () => 1, off: () => 0 };
twice(handlers).map(Lid.match)[1]?.(on); // => 1
twice(on).map(Lid.matchI)[1]?.(handlers); // => 1
twice(on).map(Lid.matchPI)[1]?.({}, () => 2); // => 2

twice(0)
  .map(injectorFrom([Val]).inject)
  .flat()
  .length.toFixed(); // => '2'

const cellar = new LensGroup({ basePath: ['cellar'], lenses: { jars: {} } });
const redux = configureStore({ reducer: lensReducer(combineReducers({ visits: () => 0 }), {}) });
const { jars } = cellar.connect(['jars'])(redux.getState());
const count = () => Promise.resolve(3);
twice(redux.dispatch).forEach(jars.setDispatch);
twice(0).map(jars.view); // => [undefined, undefined]
twice(1).forEach(jars.set);
twice(2)
  .map(jars.papp)
  .forEach((set) => set());
cellar.get('jars').view(redux.getState()); // => 2
await Promise.all(twice(count).map(jars.request));
twice(0).forEach(jars.resetRequest);
twice(count).map(cellar.get('jars').request).length.toFixed(); // => '2'

const schema = z.object({ fruit: z.string(), jars: z.array(z.object({ grams: z.number() })) });
const post = new FormData();
post.set('fruit', 'plum');
(await readForm(post, { defaultValues: batch })).ok.valueOf(); // => true
(await readForm(post, { schema, defaultValues: { fruit: '', jars: [] } })).ok.valueOf(); // => true

const useRows = <Row extends object>(lens: Lens<Row[]>) => useFieldArray(lens.interop());

function useHandles() {
  const { control } = useHookForm({ defaultValues: batch });
  const lens = useLens({ control });
  const arrayProps: UseFieldArrayProps<Batch, 'jars'> = { control, name: 'jars' };
  useFieldArray(arrayProps);
  useLensController(lens.focus('fruit'), {});
  useLensController(lens.focus('fruit'), { convert: iso(String, String) });
  return {
    form: useForm({ defaultValues: batch }),
    formStore: useFormStore({ defaultValues: batch }),
    fractal: useLensField(useFractalForm(batch).useFormLens, 'fruit')[0],
    rows: useRows(lens.focus('jars')),
  };
}

function Page({ onRender }: { onRender: (handles: ReturnType<typeof useHandles>) => void }) {
  const handles = useHandles();
  onRender(handles);
  return <input onBlur={handles.fractal.onBlur} />;
}

const rendered: ReturnType<typeof useHandles>[] = [];
renderToString(<Page onRender={(handles) => rendered.push(handles)} />);
rendered.map(({ form }) => fruits.map(form.getValue)); // => [['quince', 'quince']]

for (const { form, formStore, fractal, rows } of rendered) {
  const root = formStore.field('');
  fruits.map(form.getRef); // => [undefined, undefined]
  fruits.forEach(formStore.setFocus);
  twice(optic<Batch>().prop('fruit')).forEach(root.focus);
  twice({ name: optic<Batch>().prop('fruit') })
    .map(root.reshape)
    .length.toFixed(); // => '2'
  formStore.reset(batch, {});
  formStore.reset(batch, { keepEdits: true, revalidate: false });

  // These two set React's state, which a page that is not mounted does not have.
  batch.jars.slice(1).forEach(rows.replace);
  fruits.slice(2).forEach(fractal.onChange);
}
