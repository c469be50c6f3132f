import { deferred } from '@optics/testing';
import { configureStore } from '@reduxjs/toolkit';
import axios from 'axios';
import { createServer } from 'node:http';
import { legacy_createStore as createStore } from 'redux';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { lensReducer, matchRequest } from '../src/index.js';
import { dock, throughJson, ui, WIRINGS } from './support.js';

const forecast = dock.get('forecast');
const phase = (store) =>
  matchRequest(throughJson(forecast.view(store.getState())), {
    idle: () => 'idle',
    pending: () => 'pending',
    success: (result) => ['success', result],
    failure: (error) => ['failure', error],
  });

describe.each(WIRINGS)('%s', (_, wire) => {
  test('the three states', async () => {
    const store = wire();
    expect(phase(store)).toBe('idle');
    const running = store.dispatch(forecast.request(Promise.resolve('calm')));
    expect(forecast.view(store.getState())).toStrictEqual({ inProgress: true, completed: false });
    expect(await running).toBe('calm');
    expect(forecast.view(store.getState())).toStrictEqual({
      inProgress: false,
      completed: true,
      result: 'calm',
    });
    await store.dispatch(forecast.request(Promise.resolve()));
    expect(phase(store)).toEqual(['success', undefined]);
  });

  const looped = Object.assign(new RangeError('Gale'), { status: 503, retry() {}, at: new Date() });
  looped.self = looped;

  test.each([
    [looped, { name: 'RangeError', message: 'Gale', status: 503 }],
    [new DOMException('Stopped', 'AbortError'), { name: 'AbortError', message: 'Stopped' }],
    ['offline', 'offline'],
    [undefined, { name: 'Error', message: 'The request failed with undefined' }],
  ])('a failure is stored as plain data, case %#', async (error, stored) => {
    const store = wire();
    const outcome = await store.dispatch(
      forecast.request(() => {
        throw error;
      }),
    );
    expect(outcome.error).toBe(error);
    expect(phase(store)).toEqual(['failure', stored]);
  });

  test.each(['first', 'last'])(
    'the latest request wins when the older one ends %s',
    async (when) => {
      const store = wire();
      const [a, b] = [deferred(), deferred()];
      let signal;
      const older = store.dispatch(forecast.request((given) => ((signal = given), a)));
      const newer = store.dispatch(forecast.request(b));
      expect(signal.aborted).toBe(true);
      if (when === 'last') await (b.resolve('B'), newer);
      a.resolve('A');
      expect(await older).toBe('A');
      expect(phase(store)).toEqual(when === 'last' ? ['success', 'B'] : 'pending');
      await (b.resolve('B'), newer);
      expect(phase(store)).toEqual(['success', 'B']);
    },
  );

  test('a request that was reset writes nothing, even if the reset came through JSON', async () => {
    const store = wire();
    const answer = deferred();
    const running = store.dispatch(forecast.request(answer));
    store.dispatch(throughJson(forecast.resetRequest()));
    answer.reject('late');
    expect(await running).toEqual({ error: 'late' });
    expect(forecast.view(store.getState())).toStrictEqual({ inProgress: false, completed: false });
  });

  test('requests on other stores and other lenses do not compete', async () => {
    const [one, two] = [wire(), wire()];
    await Promise.all([
      one.dispatch(forecast.request(Promise.resolve(1))),
      two.dispatch(forecast.request(Promise.resolve(2))),
      one.dispatch(dock.get('boat').request(Promise.resolve(3))),
    ]);
    expect([phase(one), phase(two)]).toEqual([
      ['success', 1],
      ['success', 2],
    ]);
  });
});

test('without the thunk middleware, the error says what to add', () => {
  expect(() => createStore(lensReducer()).dispatch(forecast.request(Promise.resolve()))).toThrow(
    /add middleware.*redux-thunk/,
  );
});

describe('what is stored of an error', () => {
  async function stored(work) {
    const store = WIRINGS[1][1]();
    await store.dispatch(forecast.request(work));
    return forecast.view(store.getState()).error;
  }
  const storedWith = (fields) => stored(Promise.reject(Object.assign(new Error('Gale'), fields)));

  test('of axios: the answer, and nothing that was sent', async () => {
    const server = createServer((_, response) => {
      response.writeHead(422, { 'content-type': 'application/json', connection: 'close' });
      response.end('{"fields":{"boat":["Taken"]}}');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());

    const url = `http://127.0.0.1:${server.address().port}`;
    const options = { adapter: 'http', proxy: false, auth: { username: 'u', password: 'secret' } };
    const error = await stored(axios.post(url, { pin: 'secret' }, options));
    expect(error).toMatchObject({
      name: 'AxiosError',
      response: { status: 422, data: { fields: { boat: ['Taken'] } } },
    });
    expect(JSON.stringify(error)).not.toContain('secret');
  });

  test('what was sent is left out even where it is JSON', async () => {
    const response = { status: 401, raw: new Map(), config: { token: 'secret' } };
    expect((await storedWith({ response })).response).toEqual({ status: 401 });
  });

  const sent = { token: 'secret' };

  test.each([
    [{ response: { data: 1, config: sent } }, { response: { data: 1 } }],
    [{ config: sent, request: sent, options: sent, code: 7 }, { code: 7 }],
    [{ tries: [{ response: { request: sent } }] }, { tries: [{ response: {} }] }],
    [{ a: { b: { c: { d: { e: { options: sent } } } } } }, { a: { b: { c: { d: { e: {} } } } } }],
    [
      { cause: Object.assign(new Error('Calm'), { response: { status: 401, config: sent } }) },
      { cause: { name: 'Error', message: 'Calm', response: { status: 401 } } },
    ],
  ])('what was sent is left out of a field that is wholly JSON, case %#', async (fields, kept) => {
    const before = JSON.stringify(fields);
    expect(await storedWith(fields)).toStrictEqual({ name: 'Error', message: 'Gale', ...kept });
    expect(JSON.stringify(fields)).toBe(before);
  });

  test.each([
    { response: { data: { options: { berth: 'B' }, rows: [{ config: { kg: 1 } }] } } },
    { body: { request: { id: 7 } } },
    { options: ['north', 'south'], details: { request: 'r-7' } },
  ])("the server's answer, lists and text are kept under any key, case %#", async (fields) => {
    expect(await storedWith(fields)).toStrictEqual({ name: 'Error', message: 'Gale', ...fields });
  });

  test('an answer that is not wholly JSON keeps its options', async () => {
    const response = { data: { at: new Date(0), options: { berth: 'B' } }, config: sent };
    expect((await storedWith({ response })).response).toStrictEqual({
      data: { options: { berth: 'B' } },
    });
  });

  test('a rejection that is plain JSON is stored as it is', async () => {
    const refusal = { options: { berth: 'B' } };
    expect(await stored(Promise.reject(refusal))).toStrictEqual(refusal);
  });

  test('the JSON in lists, other errors and a Response', async () => {
    const error = await storedWith({
      tries: [1, new Date(0), new TypeError('Offline')],
      response: new Response(null, { status: 503, statusText: 'Busy' }),
    });
    expect([error.tries, error.response]).toEqual([
      [1, null, { name: 'TypeError', message: 'Offline' }],
      { status: 503, statusText: 'Busy' },
    ]);
  });

  test('the search ends at 3 levels and 1,000 values, but JSON is kept whole', async () => {
    const level = (next) => ({ n: 1, retry() {}, next });
    const whole = Array.from({ length: 5000 }, (_, n) => n);
    const { deep } = await storedWith({ deep: level(level(level(level()))) });
    expect(deep).toEqual({ n: 1, next: { n: 1, next: { n: 1 } } });
    const error = await storedWith({ mixed: [...whole, () => {}], whole });
    expect([error.mixed, error.whole]).toEqual([whole.slice(0, 1000), whole]);
  });

  test('a getter that throws is left out', async () => {
    const failure = Object.defineProperty(new Error('Gale'), 'body', {
      enumerable: true,
      get: () => JSON.parse(''),
    });
    expect(await stored(Promise.reject(failure))).toEqual({ name: 'Error', message: 'Gale' });
  });
});

test.each([
  ['no getState', undefined],
  ['a getState that gives nothing', vi.fn()],
  ['a state that never changes', () => ({ dock: {} })],
])('a request runs on a mock dispatch, with %s', async (_, getState) => {
  const dispatch = vi.fn();
  expect(await forecast.request(Promise.resolve('calm'))(dispatch, getState)).toBe('calm');
  expect(dispatch.mock.calls.map(([action]) => action.value)).toEqual([
    { inProgress: true, completed: false },
    { inProgress: false, completed: true, result: 'calm' },
  ]);
});

test('the latest request wins, however its place is spelled', async () => {
  const { dispatch, getState } = configureStore({ reducer: lensReducer() });
  const [older, newer] = [deferred(), deferred()];
  const first = dispatch(ui.get('byPath').request(older));
  const second = dispatch(ui.get('byOptic').request(newer));
  older.resolve('older');
  await first;
  newer.resolve('newer');
  await second;
  expect(getState().ui.jobs.save.result).toBe('newer');
});

test('a rejected Response keeps its status', async () => {
  const { dispatch, getState } = configureStore({ reducer: lensReducer() });
  await dispatch(ui.get('byPath').request(Promise.reject(new Response(null, { status: 404 }))));
  expect(getState().ui.jobs.save.error.status).toBe(404);
});
