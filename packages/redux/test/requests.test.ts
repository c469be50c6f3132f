import { deferred } from '@optics/testing';
import { legacy_createStore as createStore } from 'redux';
import { describe, expect, test } from 'vitest';
import { lensReducer, matchRequest } from '../src/index.js';
import { dock, throughJson, WIRINGS } from './support.js';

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
