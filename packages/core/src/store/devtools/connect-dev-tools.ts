import { batch } from '../subscriptions/scheduler.js';
import { requireFocus } from '../focus/read-focus.js';
import { reasonOf } from '../../errors/reason.js';
import type { Focus } from '../types.js';
import { actionName } from './action-name.js';
import { appended, imported, startingWith, stateMeant, type Entry } from './log.js';
import { connect, type Command, type Connection, type LiftedState } from './protocol.js';

function mirror(focus: Focus<unknown>, connection: Connection): () => void {
  const initial = focus.get();
  let shown = initial;
  let log = startingWith(initial);
  let isPaused = false;

  /** A tool for watching must never make a write fail. */
  function guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      connection.error(`connectDevTools: ${reasonOf(error)}`);
    }
  }

  function travelTo(state: unknown): void {
    batch(() => {
      focus.set(state);
      shown = focus.get();
    });
  }

  const travelToEntry = (entry: Entry | undefined, text = ''): void =>
    travelTo(stateMeant(entry, text, focus.get()));

  function startOver(): void {
    shown = focus.get();
    connection.init(shown);
    log = startingWith(shown);
  }

  function obey(command: Command, text: string | undefined): void {
    switch (command.type) {
      case 'JUMP_TO_ACTION':
        travelToEntry(
          log.entries.find(({ id }) => id === command.actionId),
          text,
        );
        break;
      case 'JUMP_TO_STATE':
        travelToEntry(log.entries[command.index], text);
        break;
      case 'ROLLBACK':
        travelToEntry(log.entries[0], text);
        startOver();
        break;
      case 'RESET':
        travelTo(initial);
        startOver();
        break;
      case 'COMMIT':
        startOver();
        break;
      case 'PAUSE_RECORDING':
        isPaused = command.status;
        break;
      case 'IMPORT_STATE': {
        const lifted = command.nextLiftedState;
        const current = (lifted as Partial<LiftedState>).computedStates?.[lifted.currentStateIndex];
        if (!current) throw new Error('the imported file holds no log of states');
        log = imported(lifted);
        travelTo(current.state);
        connection.send(null, lifted);
      }
    }
  }

  function send(state: unknown): void {
    const before = shown;
    shown = state;
    if (isPaused || Object.is(state, before)) return;
    connection.send({ type: actionName(before, state) }, state);
    log = appended(log, state);
  }

  guarded(startOver);
  connection.subscribe(({ type, payload, state }) => {
    if (type === 'DISPATCH' && payload) guarded(() => obey(payload, state));
  });
  const stopSending = focus.reflect((state) => guarded(() => send(state)));
  return () => {
    stopSending();
    connection.unsubscribe();
  };
}

/**
 * Shows a focus in the Redux DevTools extension, with time travel. Each change is named for its
 * paths. Without the extension it does nothing. Returns the function that stops it.
 *
 * You can jump to any of the last 50 states, pause, commit, revert, reset, export and import. A
 * jump brings back the very value, so instances keep their class; an imported file cannot do that.
 * Skipping and reordering are off, because there is no reducer to run again.
 *
 * @example
 * const kiln = lay({ celsius: 20 });
 * const disconnect = connectDevTools(kiln, { name: 'Kiln' });
 * disconnect();
 */
export function connectDevTools<S, Absent>(
  focus: Focus<S, Absent>,
  { name }: { readonly name?: string | undefined } = {},
): () => void {
  requireFocus('connectDevTools', focus);
  const connection = connect(name);
  return connection ? mirror(focus as unknown as Focus<unknown>, connection) : () => undefined;
}
