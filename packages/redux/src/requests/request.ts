import { own } from '@optics/internal';
import type { LensAction } from '../actions/format.js';
import { toStored } from './stored-error.js';

/** A promise, or a function that makes one and can stop it when `signal` aborts. */
export type Work<Result> = PromiseLike<Result> | ((signal: AbortSignal) => PromiseLike<Result>);

/** It resolves to the result, or to `{ error }`. */
export type RequestThunk<Result> = (
  dispatch: (action: LensAction) => unknown,
  getState?: () => unknown,
) => Promise<Result | { error: unknown }>;

interface Slot {
  /** The same for all lenses on one place. */
  readonly key: string;
  readonly read: (state: unknown) => unknown;
  readonly set: (value: unknown) => LensAction;
}

/**
 * The latest request for each place, in each store. A store is known by its `getState`, and a mock by
 * its `dispatch`.
 */
const latest = new WeakMap<object, Map<string, AbortController>>();

export const requestThunk =
  <Result>(slot: Slot, work: Work<Result>): RequestThunk<Result> =>
  async (dispatch, getState) => {
    const store = getState ?? dispatch;
    const requests = latest.get(store) ?? new Map<string, AbortController>();
    const controller = new AbortController();
    const older = requests.get(slot.key);
    latest.set(store, requests.set(slot.key, controller));
    older?.abort();
    dispatch(slot.set({ inProgress: true, completed: false }));

    // A reset is a plain action, so only the state tells of it. The state of a mock tells nothing.
    const isPending = (): boolean => Boolean(own(slot.read(getState?.()), 'inProgress'));
    const stateFollows = isPending();

    const settle = (outcome: object): void => {
      if (requests.get(slot.key) !== controller) return;
      requests.delete(slot.key);
      const wasReset = stateFollows && !isPending();
      if (!wasReset) dispatch(slot.set({ inProgress: false, completed: true, ...outcome }));
    };

    let result: Result;
    try {
      result = await (typeof work === 'function' ? work(controller.signal) : work);
    } catch (error) {
      settle({ error: toStored(error) });
      return { error };
    }
    settle({ result });
    return result;
  };
