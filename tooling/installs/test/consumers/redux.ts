import { optic } from '@optics/core';
import { LensGroup, lensReducer } from '@optics/redux';
import { legacy_createStore as createStore } from 'redux';

type State = { firing: { degrees: number } };
const group = LensGroup.for<State>()({
  lenses: { degrees: { optic: optic<State>().focus('firing.degrees') } },
});

// @ts-expect-error degrees are a number
export const wrongValue = () => group.get('degrees').set('hot');

const store = createStore(lensReducer<State>(), { firing: { degrees: 20 } });
store.dispatch(group.get('degrees').set(980));
const degrees: number = group.get('degrees').view(store.getState());
console.log(degrees);
