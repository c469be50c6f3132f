import { configureStore } from '@reduxjs/toolkit';
import { useMemo, useState, type ReactNode } from 'react';
import { Provider, useSelector } from 'react-redux';
import { ActionLog } from './action-log.js';
import { Berths } from './berths.js';
import { Chores } from './chores.js';
import { replay, type Log } from './history.js';
import { SignIn } from './sign-in.js';
import { appReducer, store } from './store.js';

/** The past is shown from a store of its own, so requests still land in the real one. */
export function TimeTravel(): ReactNode {
  const log = useSelector((state: { log: Log }) => state.log);
  const [past, setPast] = useState<Log>();
  const pastStore = useMemo(() => {
    const state = past && replay(appReducer, past);
    return state && configureStore({ reducer: () => state });
  }, [past]);
  const goTo = (position: number): void =>
    setPast(position < log.length ? log.slice(0, position) : undefined);

  return (
    <>
      <Provider store={pastStore ?? store}>
        <fieldset className="stack plain-group" disabled={Boolean(past)}>
          <Berths isPast={Boolean(past)} />
          <SignIn isPast={Boolean(past)} />
          <Chores />
        </fieldset>
      </Provider>
      <ActionLog log={log} position={(past ?? log).length} goTo={goTo} />
    </>
  );
}
