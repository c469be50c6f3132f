// Entities, requests and optimistic writes in Redux, and the field methods of React Hook Form lenses.
import {
  LensGroup,
  lensReducer,
  optimistic,
  withoutPending,
  type EnhancedLens,
  type EntryLens,
  type RefetchState,
  type RequestState,
} from '@optics/redux';
import { useLens, type Lens, type LensCore, type UseLensProps } from '@optics/rhf';
import { configureStore } from '@reduxjs/toolkit';
import { renderToString } from 'react-dom/server';
import { useForm, type Control } from 'react-hook-form';

type State = { jars?: Record<number, { grams: number }>; price?: RequestState<number> };
const cellar = LensGroup.for<State>()({ lenses: { jars: {}, price: {} } });
const { jars, price } = cellar.pick(['jars', 'price']);
const { dispatch, getState } = configureStore({ reducer: lensReducer<State>() });

const jar: EntryLens<State, { grams: number }> = jars.entry(7);
const grams: EnhancedLens<State, number, number | undefined> = jar.focus('grams');
[7, 8].map(jars.entry).indexOf(jar); // => 0
(['result'] as const).map(price.focus<'result'>);
const actions = [jar.set({ grams: 250 }), ...['click'].map(jars.entry(8).remove)];
actions.forEach((action) => dispatch(action));
actions.map(jar.match); // => [true, false]
[actions.some(price.matchPending), actions.some(price.matchFulfilled)].join(); // => 'false,false'
actions.some(price.matchRejected); // => false

await dispatch(optimistic(grams, (old) => old * 2, Promise.reject('Full'))); // => { error: 'Full' }
grams.view(getState()); // => 250

const [request] = [Promise.resolve(3)].map(price.refetch).map((thunk) => dispatch(thunk));
if (request) await Promise.all(['click'].map(request.unwrap));
const connected = cellar.connect(['price'])(getState()).price;
connected.setDispatch(dispatch);
for (const { abort } of [Promise.resolve(4)].map(connected.refetch)) ['Closed'].forEach(abort);
String(connected.view()?.result); // => '3'
['click'].forEach(connected.remove);

const requests: RefetchState<number>[] = [
  { previous: 3 },
  { inProgress: true, completed: false, previous: 3 },
  { inProgress: false, completed: true, result: 4 },
  { inProgress: false, completed: true, error: { name: 'Error', message: '' }, previous: 3 },
];
requests.map(withoutPending).at(1); // => { inProgress: false, completed: false, previous: 3 }

// Only a request that has succeeded says what its result is.
export const asText = (state: RequestState<number>): RequestState<string> =>
  state.result === undefined ? state : { ...state, result: String(state.result) };
price.set((old) => ({ ...old, inProgress: false, completed: true, result: 5, error: undefined }));

export function refuse(lens: Lens<string>, core: LensCore) {
  lens.setError({ message: 'Taken' }, {});
  core.setError({ message: 'Taken' }, {});
}

type Jam = { fruit: string };
export const registered = (core: LensCore<Jam>) =>
  core.interop((control: Control<Jam>) => control.register('fruit'));

function Label() {
  const form = useForm({ defaultValues: { fruit: 'quince' } });
  const { control, getValues, setValue, clearErrors, trigger, setFocus } = form;
  const props: UseLensProps<{ fruit: string }> = {
    control,
    getValues,
    setValue,
    clearErrors,
    trigger,
    setFocus,
  };
  return useLens(props).prop('fruit').get();
}
renderToString(<Label />); // => 'quince'
