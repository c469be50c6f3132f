// As much of the extension's `connect` as is used here.

/** The monitor's whole log, as it exports and imports it. */
export interface LiftedState {
  readonly stagedActionIds: readonly number[];
  readonly computedStates: readonly { readonly state: unknown }[];
  readonly currentStateIndex: number;
  readonly nextActionId: number;
}

export type Command =
  | { readonly type: 'JUMP_TO_ACTION'; readonly actionId: number }
  | { readonly type: 'JUMP_TO_STATE'; readonly index: number }
  | { readonly type: 'RESET' | 'COMMIT' | 'ROLLBACK' }
  | { readonly type: 'PAUSE_RECORDING'; readonly status: boolean }
  | { readonly type: 'IMPORT_STATE'; readonly nextLiftedState: LiftedState };

interface Message {
  readonly type: string;
  /** The command, if the type is `DISPATCH`. */
  readonly payload?: Command;
  /** With a jump or a rollback: the monitor's copy of that state, as text. */
  readonly state?: string;
}

export interface Connection {
  init(state: unknown): void;
  /** With no action, it replaces the monitor's whole log. */
  send(action: { readonly type: string } | null, state: unknown): void;
  subscribe(listener: (message: Message) => void): unknown;
  unsubscribe(): void;
  error(message: string): void;
}

/** How many states the monitor keeps. It is the extension's default for Redux. */
export const MAX_AGE = 50;

interface Host {
  readonly window?: {
    readonly __REDUX_DEVTOOLS_EXTENSION__?: { connect(config: object): Connection };
  };
}

export const connect = (name: string | undefined): Connection | undefined =>
  (globalThis as Host).window?.__REDUX_DEVTOOLS_EXTENSION__?.connect({
    name,
    maxAge: MAX_AGE,
    // Shows Dates, Maps and Sets.
    serialize: true,
    // The others, such as skipping an action, would need a reducer to run again.
    features: { jump: true, pause: true, export: true, import: 'custom' },
  });
