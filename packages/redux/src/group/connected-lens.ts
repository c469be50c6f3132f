import { OpticError } from '@optics/core';
import { cached, fail } from '@optics/internal';
import type { LensAction } from '../actions/format.js';
import type {
  DispatchedRequest,
  ReturnsPromise,
  ReturnsRequest,
  Work,
} from '../requests/request.js';
import type { EnhancedLens, Next, Requested } from './enhanced-lens.js';
import { innerOf } from './inner.js';

/** Any store's `dispatch`. */
export type Dispatch = (action: never) => unknown;

/** Returns the same lens and value, tied to a store. */
const BIND = Symbol.for('optics.redux.bind');

/** A connected lens, and the stored value that it was made for. */
export interface Connection<Connected = ConnectedLens> {
  readonly stored: unknown;
  readonly connected: Connected;
}

/** The functions of a connected lens that dispatch. */
type Senders<Stored> = Omit<ConnectedLens<Stored>, 'view' | 'setDispatch'>;

/** What a lens has in one store. The senders outlast its values, so that effects can depend on them. */
interface Binding {
  readonly senders: Senders<unknown>;
  last?: Connection<unknown>;
}

const bindings = new WeakMap<Dispatch, WeakMap<object, Binding>>();

function sendersOf<Stored>(
  lens: EnhancedLens<never, Stored, unknown>,
  dispatch: Dispatch,
): Senders<Stored> {
  const send = (action: unknown): never => dispatch(action as never) as never;
  return {
    set: (next) => send(lens.set(next)),
    papp: (next) => () => send(lens.set(next)),
    remove: () => send(lens.remove()),
    request: (work) => send(lens.request(work)),
    refetch: (work) => send(lens.refetch(work)),
    resetRequest: () => send(lens.resetRequest()),
  };
}

function bindingOf(dispatch: Dispatch, lens: object): Binding {
  const ofStore = cached(bindings, dispatch, () => new WeakMap<object, Binding>());
  return cached(ofStore, lens, () => ({ senders: sendersOf(lens as EnhancedLens, dispatch) }));
}

/**
 * A lens with its current value, as a component gets it. Its functions work detached, and those that
 * dispatch keep their identity when the value changes.
 */
export class ConnectedLens<Stored = unknown, Viewed = Stored> {
  /** Dispatches a write. */
  declare readonly set: (next: Next<Stored>) => LensAction;
  /** A handler that dispatches this write when it is called. */
  declare readonly papp: (next: Next<Stored>) => () => LensAction;
  /** Dispatches the removal of the place. */
  declare readonly remove: () => LensAction;
  /** Dispatches a request. It needs the thunk middleware. */
  declare readonly request: <
    Result extends Requested<Stored>,
    Returns extends ReturnsPromise<Result> = ReturnsRequest<Result>,
  >(
    work: Work<Result>,
  ) => Returns['promise'];
  /** As `request`, but until there is a new result, the state has the last one as `previous`. */
  declare readonly refetch: <Result extends Requested<Stored>>(
    work: Work<Result>,
  ) => DispatchedRequest<Result>;
  /** Makes the request idle. */
  declare readonly resetRequest: () => LensAction;

  readonly #lens: EnhancedLens<never, Stored, Viewed>;
  readonly #viewed: Viewed;
  #dispatch: Dispatch | undefined;

  /** Use `LensGroup.connect` to make one. */
  constructor(lens: EnhancedLens<never, Stored, Viewed>, stored: Stored) {
    this.#lens = lens;
    this.#viewed = lens.applyMap(stored);
    Object.assign(
      this,
      sendersOf(lens, (action) => this.#send(action)),
    );
    Object.defineProperty(this, BIND, {
      value: (dispatch: Dispatch) => connectTo(dispatch, lens, stored),
    });
  }

  /** For a function that was detached before `setDispatch`. */
  #send(action: never): unknown {
    if (this.#dispatch) return this.#dispatch(action);
    throw new OpticError(
      `The lens ${this.#lens.id} has no dispatch: give bindLenses to connect as its third argument`,
      { operation: 'dispatch' },
    );
  }

  /** Ties it to a store by hand. `bindLenses` does this for you, and allows several stores. */
  readonly setDispatch = (dispatch: Dispatch): void => {
    if (typeof dispatch !== 'function') fail('setDispatch', "a store's dispatch", dispatch);
    if (this.#dispatch && this.#dispatch !== dispatch) {
      throw new OpticError(
        `The lens ${this.#lens.id} already dispatches to another store: call connect once for each`,
        { operation: 'setDispatch' },
      );
    }
    this.#dispatch = dispatch;
    Object.assign(this, bindingOf(dispatch, this.#lens).senders);
  };

  /** The value, passed through `map`. */
  readonly view = (): Viewed => this.#viewed;
}

/** The connected lens keeps its identity for as long as the value in that store does. */
export function connectTo<Stored, Viewed>(
  dispatch: Dispatch,
  lens: EnhancedLens<never, Stored, Viewed>,
  stored: Stored,
): ConnectedLens<Stored, Viewed> {
  const binding = bindingOf(dispatch, lens);
  const { last } = binding;
  if (last && innerOf(lens, 'connect').isSame(last.stored, stored))
    return last.connected as ConnectedLens<Stored, Viewed>;
  const connected = new ConnectedLens(lens, stored);
  connected.setDispatch(dispatch);
  binding.last = { stored, connected };
  return connected;
}

/** A prop as a component should get it: tied to the store if it is a connected lens. */
export function bindProp(prop: unknown, dispatch: Dispatch): unknown {
  const bind = (prop as Partial<Record<symbol, (to: Dispatch) => unknown>> | null | undefined)?.[
    BIND
  ];
  return bind ? bind(dispatch) : prop;
}
