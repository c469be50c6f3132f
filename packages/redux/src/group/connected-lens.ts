import { OpticError } from '@optics/core';
import type { LensAction } from '../actions/format.js';
import type { Work } from '../requests/request.js';
import type { EnhancedLens, Next, Requested } from './enhanced-lens.js';
import { innerOf } from './inner.js';

/** Any store's `dispatch`. */
export type Dispatch = (action: never) => unknown;

/** Gives the same lens and value, tied to a store. */
const BIND = Symbol.for('optics.redux.bind');

/** A connected lens, and the stored value that it was made for. */
export interface Connection<Connected = ConnectedLens> {
  readonly stored: unknown;
  readonly connected: Connected;
}

/** For each store, the connected lens last given for each lens. */
const bound = new WeakMap<Dispatch, WeakMap<object, Connection<unknown>>>();

/** A lens with its current value, as a component gets it. Its functions work detached. */
export class ConnectedLens<Stored = unknown, Viewed = Stored> {
  readonly #lens: EnhancedLens<never, Stored, Viewed>;
  readonly #viewed: Viewed;
  #dispatch: Dispatch | undefined;

  /** Use `LensGroup.connect` to make one. */
  constructor(lens: EnhancedLens<never, Stored, Viewed>, stored: Stored) {
    this.#lens = lens;
    this.#viewed = lens.applyMap(stored);
    Object.defineProperty(this, BIND, {
      value: (dispatch: Dispatch) => connectTo(dispatch, lens, stored),
    });
  }

  #send(action: unknown): unknown {
    if (this.#dispatch) return this.#dispatch(action as never);
    throw new OpticError(
      `The lens ${this.#lens.id} has no dispatch: give bindLenses to connect as its third argument`,
      { operation: 'dispatch' },
    );
  }

  /** Ties it to a store by hand. `bindLenses` does this for you, and allows several stores. */
  readonly setDispatch = (dispatch: Dispatch): void => {
    if (this.#dispatch && this.#dispatch !== dispatch) {
      throw new OpticError(
        `The lens ${this.#lens.id} already dispatches to another store: call connect once for each`,
        { operation: 'setDispatch' },
      );
    }
    this.#dispatch = dispatch;
  };

  /** The value, passed through `map`. */
  readonly view = (): Viewed => this.#viewed;

  /** Dispatches a write. */
  readonly set = (next: Next<Stored>): LensAction => this.#send(this.#lens.set(next)) as LensAction;

  /** A handler that dispatches this write when it is called. */
  readonly papp = (next: Next<Stored>) => (): LensAction => this.set(next);

  /** Dispatches a request. It needs the thunk middleware. */
  readonly request = <Result extends Requested<Stored>>(
    work: Work<Result>,
  ): Promise<Result | { error: unknown }> => this.#send(this.#lens.request(work)) as never;

  /** Makes the request idle. */
  readonly resetRequest = (): LensAction => this.#send(this.#lens.resetRequest()) as LensAction;
}

/** The connected lens keeps its identity for as long as the value in that store does. */
export function connectTo<Stored, Viewed>(
  dispatch: Dispatch,
  lens: EnhancedLens<never, Stored, Viewed>,
  stored: Stored,
): ConnectedLens<Stored, Viewed> {
  const lenses = bound.get(dispatch) ?? new WeakMap<object, Connection<unknown>>();
  const last = lenses.get(lens);
  if (last && innerOf(lens, 'connect').isSame(last.stored, stored))
    return last.connected as ConnectedLens<Stored, Viewed>;
  const connected = new ConnectedLens(lens, stored);
  connected.setDispatch(dispatch);
  bound.set(dispatch, lenses.set(lens, { stored, connected }));
  return connected;
}

/** A prop as a component should get it: tied to the store if it is a connected lens. */
export function bindProp(prop: unknown, dispatch: Dispatch): unknown {
  const bind = (prop as Partial<Record<symbol, (to: Dispatch) => unknown>> | null | undefined)?.[
    BIND
  ];
  return bind ? bind(dispatch) : prop;
}
