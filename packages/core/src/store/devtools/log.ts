// The states that the monitor shows. It hands back only text, in which an instance has lost its
// class and nothing is shared, so time travel takes the real state from here.
import { firstLoss } from '../../json/loss.js';
import { sharing } from '../../merge/sharing.js';
import { MAX_AGE, type LiftedState } from './protocol.js';

export interface Entry {
  readonly id: number;
  readonly state: unknown;
}

export interface Log {
  readonly entries: readonly Entry[];
  readonly nextId: number;
}

export const startingWith = (state: unknown): Log => ({ entries: [{ id: 0, state }], nextId: 1 });

/** As in the monitor, the oldest entry that remains becomes number 0. */
export function appended({ entries, nextId }: Log, state: unknown): Log {
  const [oldest, ...others] = [...entries, { id: nextId, state }].slice(-MAX_AGE);
  return { entries: [{ id: 0, state: oldest?.state }, ...others], nextId: nextId + 1 };
}

export const imported = ({ stagedActionIds, computedStates, nextActionId }: LiftedState): Log => ({
  entries: stagedActionIds.map((id, index) => ({ id, state: computedStates[index]?.state })),
  nextId: nextActionId,
});

/** The extension marks what JSON cannot hold, and only its own library reads such text. */
const MARKER = '"$jsan"';

/**
 * The state that the monitor means by `text`. A filter in the extension can drop an action, so the
 * entry is trusted only as far as it can be checked.
 */
export function stateMeant(entry: Entry | undefined, text: string, current: unknown): unknown {
  if (text.includes(MARKER)) {
    if (entry) return entry.state;
  } else {
    const parsed: unknown = JSON.parse(text);
    if (entry && JSON.stringify(entry.state) === JSON.stringify(parsed)) return entry.state;
    if (!firstLoss(current)) return sharing(current, parsed);
  }
  throw new Error('that state is no longer kept, and its text would not bring all of it back');
}
