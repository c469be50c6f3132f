// The state at any point is the log up to there, replayed.
import { createAction, type Reducer, type UnknownAction } from '@reduxjs/toolkit';

export type Log = readonly UnknownAction[];

export const logLoaded = createAction<Log>('log/loaded');

export const replay = <State>(reducer: Reducer<State>, log: Log): State =>
  log.reduce<State>(reducer, reducer(undefined, { type: 'log/start' }));

export function withLog<State extends object>(
  reducer: Reducer<State>,
): Reducer<State & { log: Log }> {
  return (state, action) => {
    if (logLoaded.match(action))
      return { ...replay(reducer, action.payload), log: action.payload };
    if (!state) return { ...replay(reducer, []), log: [] };
    return { ...reducer(state, action), log: [...state.log, action] };
  };
}
