import { err, ok, type Result } from '@optics/core';
import { z } from 'zod';
import { replay, type Log } from './history.js';
import { appReducer, FILTERS, session } from './store.js';
import { downloadJson } from '../../ui/download.js';

const MAX_ACTIONS = 2_000;

const logSchema = z.array(z.looseObject({ type: z.string() })).max(MAX_ACTIONS);

// A well-formed action can still write anything, so each state is checked before it can be shown.
const appSchema = z.object({
  berths: z.record(z.string(), z.object({ boat: z.string() })).optional(),
  session: z.object({
    signIn: z
      .object({
        result: z.string().optional(),
        error: z.object({ message: z.string() }).optional(),
      })
      .optional(),
  }),
  chores: z.object({
    list: z.array(z.object({ id: z.number(), text: z.string(), done: z.boolean() })),
    filter: z.enum(FILTERS).optional(),
  }),
});

const explain = (error: unknown): string =>
  error instanceof z.ZodError ? z.prettifyError(error) : (error as Error).message;

/** Only the page that began a request can end it, so one that a log leaves pending is reset. */
export function settled(log: Log): Log {
  const { view, resetRequest } = session.get('signIn');
  return view(replay(appReducer, log))?.inProgress ? [...log, resetRequest()] : log;
}

/** The actions in a file, once they have all been seen to replay. */
export function parseLog(text: string): Result<Log, string> {
  let place = 'The file';
  try {
    const log = logSchema.parse(JSON.parse(text));
    let state = replay(appReducer, []);
    for (const [index, action] of log.entries()) {
      place = `Action ${index + 1}`;
      state = appReducer(state, action);
      appSchema.parse(state);
    }
    return ok(log);
  } catch (error) {
    return err(`${place}: ${explain(error)}`);
  }
}

export function downloadLog(log: Log): void {
  downloadJson('actions.json', JSON.stringify(log, null, 2));
}
