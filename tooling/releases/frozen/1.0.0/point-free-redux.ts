// The functions of redux as callbacks of `map`, which also passes an index and the list.
import { bindLensesAndActionCreators, focusStore, LensGroup, lensReducer } from '@optics/redux';
import { combineReducers, legacy_createStore as createStore } from 'redux';

const twice = <T>(value: T) => [value, value];

const cellar = new LensGroup({ basePath: ['cellar'], lenses: { jars: {} } });
const jars = cellar.get('jars');
const slices = combineReducers({ visits: (count: number = 0) => count });

const stores = twice(slices)
  .map(lensReducer)
  .map((reducer) => createStore(reducer));
for (const store of stores) [1, 2].map(jars.set).forEach((action) => store.dispatch(action));
const states = stores.map((store) => store.getState());

states.map(jars.view); // => [2, 2]
twice(3).map(jars.applyMap); // => [3, 3]
states.map(cellar.connect(['jars']))[1]?.jars.view(); // => 2
stores.map(focusStore)[1]?.using('visits').get(); // => 0
twice(0).map(jars.resetRequest); // => twice(jars.resetRequest())
twice({})
  .map(bindLensesAndActionCreators)[1]?.({ a: 1 }, { dispatch: stores[0]?.dispatch }, { b: 2 })
  .b.toFixed(); // => '2'
const reducer = lensReducer();
[1, 2].map(jars.set).reduce<Record<string, unknown>>(reducer, {}); // => { cellar: { jars: 2 } }
