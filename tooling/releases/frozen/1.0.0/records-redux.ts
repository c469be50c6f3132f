// A hand-written value of each record type of redux.
import { add, lit, over, stateEvaluator, stateInjector } from '@optics/alacarte/state';
import {
  LensGroup,
  lensReducer,
  matchRequest,
  type LensAction,
  type RequestState,
  type StoredError,
} from '@optics/redux';
import { expressionAction, expressionReducer, type Language } from '@optics/redux/expressions';

const cellar = new LensGroup({ basePath: ['cellar'], lenses: { jars: {} } });
const action: LensAction = {
  ...cellar.get('jars').set(3),
  type: 'stock/counted',
  '@optics': { version: 1, operation: 'set' },
};
lensReducer()(undefined, action); // => { cellar: { jars: 3 } }

const error: StoredError = { name: 'Error', message: 'Locked', status: 423 };
const requests: RequestState<number>[] = [
  {},
  { inProgress: false, completed: false, result: undefined, error: undefined },
  { inProgress: true, completed: false, result: undefined, error: undefined },
  { inProgress: false, completed: true, result: 3, error: undefined },
  { inProgress: false, completed: true, result: undefined, error },
  { inProgress: true, completed: false },
  { inProgress: false, completed: true, result: 4 },
  { inProgress: false, completed: true, error },
];
const phases = requests.map((request) =>
  matchRequest(request, {
    idle: () => 'idle',
    pending: () => 'pending',
    success: (jars) => jars,
    failure: ({ message }) => message,
  }),
);
phases.join(); // => 'idle,idle,pending,3,Locked,pending,4,Locked'

const language: Language<typeof stateInjector.types> = {
  injector: stateInjector,
  interpreter: stateEvaluator,
};
const reducer = expressionReducer(undefined, language);
reducer({ jars: 1 }, expressionAction(over(lit('jars'), add(lit(2))))); // => { jars: 3 }
