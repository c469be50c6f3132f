// Time travel: the state at any point is the log up to there, replayed.
import { createAction, type Reducer, type UnknownAction } from '@reduxjs/toolkit';

export interface History {
  readonly log: readonly UnknownAction[];
  /** How many actions of the log the state has seen. */
  readonly position: number;
}

export const travel = createAction<History>('history/travel');

export const replay = <State>(
  reducer: Reducer<State>,
  log: readonly UnknownAction[],
): State => log.reduce<State>(reducer, reducer(undefined, { type: 'history/start' }));

export function withHistory<State extends object>(
  reducer: Reducer<State>,
): Reducer<State & { history: History }> {
  return (state, action) => {
    if (travel.match(action)) {
      const history = action.payload;
      return { ...replay(reducer, history.log.slice(0, history.position)), history };
    }
    if (!state) return { ...replay(reducer, []), history: { log: [], position: 0 } };
    // Acting in the past starts a new future.
    const log = [...state.history.log.slice(0, state.history.position), action];
    return { ...reducer(state, action), history: { log, position: log.length } };
  };
}
