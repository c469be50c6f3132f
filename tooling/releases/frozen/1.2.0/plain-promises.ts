// A request has `abort` and `unwrap`, and a program may still take it for a plain promise.
import { LensGroup, lensReducer, type ConnectedLens, type RequestState } from '@optics/redux';
import { configureStore } from '@reduxjs/toolkit';

type State = { price?: RequestState<number> };
const price = LensGroup.for<State>()({ lenses: { price: {} } }).get('price');
const { dispatch } = configureStore({ reducer: lensReducer<State>() });
const load = () => Promise.resolve(3);

let request = dispatch(price.request(load));
request = request.finally(() => undefined);
await request.unwrap(); // => 3
request.abort();

const jobs = [request.finally(() => undefined)];
jobs.push(load());
await Promise.all(jobs); // => [3, 3]

type Connected = ConnectedLens<RequestState<number>>;
const failing: Pick<Connected, 'request'> = { request: async () => ({ error: 'Closed' }) };
await failing.request(load); // => { error: 'Closed' }

const passing: Connected['request'] = async (work) =>
  typeof work === 'function' ? work(new AbortController().signal) : work;
await passing(load); // => 3

const lens: Pick<typeof price, 'request'> = { request: () => async () => ({ error: 'Closed' }) };
await dispatch(lens.request<number>(load)); // => { error: 'Closed' }

const answer: ReturnType<Connected['request']> = load();
await answer; // => 3

export function stopAll<Result>(connected: ConnectedLens, loads: Promise<Result>[]) {
  const requests = loads.map(connected.request);
  for (const { abort } of requests) abort();
  return requests.map(({ unwrap }): Promise<Result> => unwrap());
}
