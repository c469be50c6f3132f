import { err } from '@optics/core';
import { own } from '@optics/internal';
import type { LensAction } from '../actions/format.js';
import type { Inner } from '../group/inner.js';
import { Claim } from './claim.js';
import { outcomeOf, toSettled, type Outcome, type Settled } from './outcome.js';
import { ENDED, IDLE, PENDING, phaseOf } from './request-state.js';
import { toStored } from './stored-error.js';

/** A promise, or a function that makes one and can stop it when `signal` aborts. */
export type Work<Result> = PromiseLike<Result> | ((signal: AbortSignal) => PromiseLike<Result>);

export type DispatchedRequest<Result> = Settled<Result> & {
  /** Aborts the signal, leaves the place idle, and ends the request with an `AbortError`. */
  readonly abort: (reason?: string) => void;
};

export type RequestThunk<Dispatched> = (
  dispatch: (action: LensAction) => unknown,
  getState?: () => unknown,
) => Dispatched;

/**
 * A mock of `request` may return a plain promise, though a call gives one with `abort` and `unwrap`.
 * So `request` has the type parameter `Returns`: the compiler checks a mock against its constraint,
 * this type, and gives a call its default. It is read only by an index, so that it is never inferred.
 */
export type ReturnsPromise<Result> = { readonly promise: Promise<Result | { error: unknown }> };

export type ReturnsRequest<Result> = { readonly promise: DispatchedRequest<Result> };

function previousIn(request: unknown): { previous?: unknown } {
  const previous = own(request, phaseOf(request) === 'success' ? 'result' : 'previous');
  return previous === undefined ? {} : { previous };
}

export const requestThunk =
  <Result>(
    lens: Inner,
    work: Work<Result>,
    { keepsPrevious }: { readonly keepsPrevious: boolean },
  ): RequestThunk<DispatchedRequest<Result>> =>
  (dispatch, getState) => {
    const claim = new Claim(lens, dispatch, getState);
    // A write may edit `previous` while the request is under way, so it is read anew each time.
    const kept = (): object => (keepsPrevious ? previousIn(claim.read()) : {});

    async function run(): Promise<Outcome<Result>> {
      claim.begin({ ...PENDING, ...kept() });
      const { signal } = claim.controller;
      const outcome = await outcomeOf(() => (typeof work === 'function' ? work(signal) : work));
      claim.end(
        outcome.ok
          ? { ...ENDED, result: outcome.value }
          : { ...ENDED, error: toStored(outcome.error), ...kept() },
      );
      return outcome;
    }

    let endEarly: (outcome: Outcome<Result>) => void;
    const outcome = new Promise<Outcome<Result>>((resolve, reject) => {
      endEarly = resolve;
      run().then(resolve, reject);
    });

    function abort(reason?: string): void {
      // The error is Toolkit's. As a handler, `abort` gets an event for its reason.
      const message = typeof reason === 'string' && reason !== '' ? reason : 'Aborted';
      endEarly(err({ name: 'AbortError', message }));
      claim.end({ ...IDLE, ...kept() });
      claim.controller.abort();
    }

    return toSettled(outcome, { abort });
  };
