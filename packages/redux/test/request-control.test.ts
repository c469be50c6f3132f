// Aborting, unwrapping and refetching, and requests in a restored state.
import { deepFreeze, deferred } from '@optics/testing';
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { describe, expect, test, vi } from 'vitest';
import { lensReducer, matchRequest, withoutPending } from '../src/index.js';
import { dock, throughJson, WIRINGS } from './support.js';

const forecast = dock.get('forecast');
const IDLE = { inProgress: false, completed: false };
const PENDING = { inProgress: true, completed: false };

/** Starts a request that ignores its signal. */
function start(store, kind = 'request') {
  const answer = deferred();
  let signal;
  const request = store.dispatch(forecast[kind]((given) => ((signal = given), answer)));
  return { request, answer, signal };
}

describe.each(WIRINGS)('%s', (_, wire) => {
  const stored = (store) => forecast.view(store.getState());

  test('abort leaves the place idle, and ends the request without waiting for its work', async () => {
    const store = wire();
    const { request, answer, signal } = start(store);
    request.abort();
    expect([signal.aborted, stored(store)]).toEqual([true, IDLE]);
    expect(await request).toEqual({ error: { name: 'AbortError', message: 'Aborted' } });
    answer.resolve('late');
    await new Promise(setImmediate);
    expect(stored(store)).toStrictEqual(IDLE);
  });

  test('abort leaves a later request and a finished one alone', async () => {
    const store = wire();
    const [older, newer] = [start(store), start(store)];
    older.request.abort();
    expect([stored(store), newer.signal.aborted]).toEqual([PENDING, false]);
    newer.answer.resolve('calm');
    await newer.request;
    newer.request.abort();
    expect([stored(store).result, await newer.request.unwrap()]).toEqual(['calm', 'calm']);
  });

  test('the promise of finally can still abort and unwrap', async () => {
    const store = wire();
    const onFinally = vi.fn();
    const request = start(store).request.finally(onFinally).finally(onFinally);
    request.abort('Left');
    await expect(request.unwrap()).rejects.toEqual({ name: 'AbortError', message: 'Left' });
    expect([onFinally.mock.calls, stored(store)]).toEqual([[[], []], IDLE]);
    expect(await request).toEqual({ error: { name: 'AbortError', message: 'Left' } });
  });

  test('unwrap tells a failure from a result that has an error', async () => {
    const store = wire();
    const error = new Error('Gale');
    await expect(store.dispatch(forecast.request(Promise.reject(error))).unwrap()).rejects.toBe(
      error,
    );
    const result = { error: 'none' };
    expect(await store.dispatch(forecast.request(Promise.resolve(result))).unwrap()).toBe(result);
  });

  test.each([
    ['resetRequest', forecast.resetRequest()],
    ['resetRequest from JSON', throughJson(forecast.resetRequest())],
    ['remove', forecast.remove()],
  ])('%s aborts the signal, whose listeners may dispatch', async (__, action) => {
    const [store, other] = [wire(), wire()];
    const [{ signal }, elsewhere] = [start(store), start(other)];
    signal.addEventListener('abort', () => store.dispatch(dock.set({ boat: 'Tern' })));
    store.dispatch(action);
    await Promise.resolve();
    expect([signal.aborted, elsewhere.signal.aborted]).toEqual([true, false]);
    expect(store.getState().dock.boat).toBe('Tern');
  });

  test('a value that is written over a request does not abort it', async () => {
    const store = wire();
    const { signal } = start(store);
    store.dispatch(forecast.set({ inProgress: false, completed: true, result: 'pushed' }));
    await new Promise(setImmediate);
    expect(signal.aborted).toBe(false);
  });

  test('a reset that is only tried out on the state aborts nothing', async () => {
    const store = wire();
    const { request, answer, signal } = start(store);
    lensReducer()(store.getState(), forecast.resetRequest());
    await new Promise(setImmediate);
    answer.resolve('calm');
    await request;
    expect([signal.aborted, stored(store).result]).toEqual([false, 'calm']);
  });

  test('a request that follows a reset at once is not aborted by it', async () => {
    const store = wire();
    const first = start(store);
    store.dispatch(forecast.resetRequest());
    const second = start(store);
    await new Promise(setImmediate);
    expect([first.signal.aborted, second.signal.aborted]).toEqual([true, false]);
  });

  test('refetch keeps the last result until there is a new one', async () => {
    const store = wire();
    const first = start(store, 'refetch');
    expect(stored(store)).toStrictEqual(PENDING);
    await (first.answer.resolve(0), first.request);

    // StrictMode starts, aborts and starts again.
    start(store, 'refetch').request.abort();
    expect(stored(store)).toStrictEqual({ ...IDLE, previous: 0 });
    start(store, 'refetch');
    const failing = start(store, 'refetch');
    expect(stored(store)).toStrictEqual({ ...PENDING, previous: 0 });
    await (failing.answer.reject('Gale'), failing.request);
    const ended = { inProgress: false, completed: true };
    expect(stored(store)).toStrictEqual({ ...ended, error: 'Gale', previous: 0 });

    await store.dispatch(forecast.refetch(Promise.resolve(12)));
    expect(stored(store)).toStrictEqual({ ...ended, result: 12 });
    start(store);
    expect(stored(store)).toStrictEqual(PENDING);
  });

  test('an edit of the previous result outlasts a failure, and a reset drops it', async () => {
    const store = wire();
    await store.dispatch(forecast.request(Promise.resolve(1)));
    const failing = start(store, 'refetch');
    store.dispatch(forecast.focus('previous').set(2));
    await (failing.answer.reject('Gale'), failing.request);
    expect(stored(store).previous).toBe(2);

    const { signal } = start(store, 'refetch');
    store.dispatch(forecast.focus('previous').set(3));
    store.dispatch(forecast.resetRequest());
    await Promise.resolve();
    expect([stored(store), signal.aborted]).toStrictEqual([IDLE, true]);
  });
});

test.each([undefined, 'Left the page', ''])(
  "abort(%j) unwraps as Toolkit's does",
  async (reason) => {
    const { dispatch } = configureStore({ reducer: lensReducer() });
    const requests = [
      dispatch(createAsyncThunk('wind', () => deferred())()),
      dispatch(forecast.request(deferred())),
    ];
    for (const { abort } of requests) abort(reason);
    const [theirs, ours] = await Promise.allSettled(requests.map(({ unwrap }) => unwrap()));
    expect(ours).toStrictEqual(theirs);
    expect(ours.reason.name).toBe('AbortError');
  },
);

test("a reducer's error rejects the request, and its unwrap, once", async () => {
  const dispatch = vi.fn().mockImplementationOnce(() => undefined);
  dispatch.mockImplementation(() => JSON.parse('{'));
  await expect(forecast.request(Promise.resolve())(dispatch).unwrap()).rejects.toThrow(SyntaxError);
});

test("a reducer's error rejects the promise of finally, once", async () => {
  const dispatch = vi.fn().mockImplementationOnce(() => undefined);
  dispatch.mockImplementation(() => JSON.parse('{'));
  const request = forecast.request(Promise.resolve())(dispatch);
  await expect(request.finally(() => undefined)).rejects.toThrow(SyntaxError);
});

describe('withoutPending', () => {
  test('makes requests idle at any depth, and keeps all else as it is', () => {
    const done = { inProgress: false, completed: true, result: [{ at: new Date(0) }] };
    const task = { ...PENDING, title: 'Scrub the hull' };
    const state = deepFreeze({
      calm: { done, task, nothing: null },
      rows: [{ save: PENDING }],
      byId: new Map([[7, { ...PENDING, previous: { inner: PENDING } }]]),
    });
    const restored = withoutPending(state);
    expect(restored).toStrictEqual({
      calm: state.calm,
      rows: [{ save: IDLE }],
      byId: new Map([[7, { ...IDLE, previous: { inner: IDLE } }]]),
    });
    expect(restored.calm).toBe(state.calm);
    expect(withoutPending(restored)).toBe(restored);
    const handlers = { idle: () => 'idle' };
    expect(matchRequest(restored.rows[0].save, handlers)).toBe('idle');
  });

  test('takes any part of a state', () => {
    expect([PENDING, undefined, 7].map(withoutPending)).toEqual([IDLE, undefined, 7]);
  });
});
