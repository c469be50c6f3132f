import { matchI } from '@optics/adt';
import type { StoredError } from './stored-error.js';

/**
 * The state of a request. Every field can be read without narrowing, and `{}` is idle. For a place
 * that uses `refetch`, see {@link RefetchState}.
 *
 * | State | Stored value |
 * | --- | --- |
 * | Idle | Nothing, or `{ inProgress: false, completed: false }` |
 * | Pending | `{ inProgress: true, completed: false }` |
 * | Success | `{ inProgress: false, completed: true, result }` |
 * | Failure | `{ inProgress: false, completed: true, error }` |
 *
 * A rejection that is plain JSON is stored as it is: give its type as the second argument.
 */
export type RequestState<Result, Failure = StoredError> =
  | {
      readonly inProgress?: false;
      readonly completed?: false;
      readonly result?: undefined;
      readonly error?: undefined;
    }
  | {
      readonly inProgress: true;
      readonly completed: false;
      readonly result?: undefined;
      readonly error?: undefined;
    }
  | {
      readonly inProgress: false;
      readonly completed: true;
      readonly result: Result;
      readonly error?: undefined;
    }
  | {
      readonly inProgress: false;
      readonly completed: true;
      readonly result?: undefined;
      readonly error: Failure;
    };

/**
 * The state of a request that uses `refetch`. `previous` is the last result, until there is a new one.
 *
 * It is a type of its own so that an idle `RequestState` fits one of any other result.
 */
export type RefetchState<Result, Failure = StoredError> = RequestState<Result, Failure> & {
  readonly previous?: Result | undefined;
};

export const IDLE = { inProgress: false, completed: false } as const;
export const PENDING = { inProgress: true, completed: false } as const;
export const ENDED = { inProgress: false, completed: true } as const;

export type Phase = keyof RequestHandlers<never, never>;

export function phaseOf(request: unknown): Phase {
  const { inProgress, completed, error } = (request ?? {}) as RequestState<unknown, unknown>;
  if (inProgress) return 'pending';
  if (!completed) return 'idle';
  return error === undefined ? 'success' : 'failure';
}

interface RequestHandlers<Result, Failure> {
  readonly idle: () => unknown;
  readonly pending: () => unknown;
  readonly success: (result: Result) => unknown;
  readonly failure: (error: Failure) => unknown;
}

/**
 * Runs the handler for a request's state. A state of `undefined` is idle.
 *
 * @example
 * const state: RequestState<string> = { inProgress: false, completed: true, result: 'calm' };
 * matchRequest(state, {
 *   idle: () => '',
 *   pending: () => '…',
 *   success: (wind) => `Wind: ${wind}`,
 *   failure: (error) => error.message,
 * }); // => 'Wind: calm'
 */
export function matchRequest<
  State extends RequestState<unknown, unknown> | undefined,
  Handlers extends RequestHandlers<ResultOf<State>, FailureOf<State>>,
>(state: State, handlers: Handlers): ReturnType<Handlers[Phase]> {
  const { result, error } = state ?? {};
  return matchI({ _type: phaseOf(state) })({
    idle: () => handlers.idle(),
    pending: () => handlers.pending(),
    success: () => handlers.success(result as never),
    failure: () => handlers.failure(error as never),
  }) as never;
}

export type ResultOf<State> = State extends { readonly result: infer Result } ? Result : never;

type FailureOf<State> = [State] extends [{ readonly result: unknown }]
  ? StoredError
  : State extends { readonly error: infer Failure }
    ? Failure
    : never;
