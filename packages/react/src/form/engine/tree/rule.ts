export interface RuleContext {
  readonly values: unknown;
  readonly signal: AbortSignal;
}

/** An option of `useField` that a mounted field adds to its node. */
export interface Rule {
  readonly kind: 'validate' | 'warn' | 'deps';
  /** Gives a message, or anything falsy; or a promise of that. */
  readonly run?: (context: RuleContext) => unknown;
  /** Milliseconds to wait after a change. */
  readonly debounce?: () => number | undefined;
  /** For `deps`: the nodes of those that are in the same form. */
  readonly depNodes?: () => readonly object[];
}
