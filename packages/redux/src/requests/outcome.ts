import { err, ok, type Result } from '@optics/core';

export type Outcome<Value> = Result<Value, unknown>;

/** What a thunk of ours gives. It resolves to the result, or to `{ error }`, so it needs no `catch`. */
export interface Settled<Value> extends Promise<Value | { error: unknown }> {
  /** A promise of the result alone, which rejects with the error. */
  readonly unwrap: () => Promise<Value>;
  /**
   * As on any promise. The result is typed with the other methods only where they are expected, as in
   * `request = request.finally(…)`. Anywhere else it is a plain promise, which another can replace.
   */
  finally<Expected extends keyof this = never>(
    onFinally?: (() => void) | null,
  ): Promise<Value | { error: unknown }> & Pick<this, Expected>;
}

export async function outcomeOf<Value>(run: () => PromiseLike<Value>): Promise<Outcome<Value>> {
  try {
    return ok(await run());
  } catch (error) {
    return err(error);
  }
}

/** The promise gets `methods` too, and so does each that its `finally` gives. */
export function toSettled<Value, Methods extends object = object>(
  outcome: Promise<Outcome<Value>>,
  methods?: Methods,
): Settled<Value> & Methods {
  const settled = outcome.then((it) => (it.ok ? it.value : { error: it.error }));
  async function unwrap(): Promise<Value> {
    // If a reducer has thrown, `settled` rejects, and this is what handles it.
    const [it] = await Promise.all([outcome, settled]);
    if (it.ok) return it.value;
    throw it.error;
  }
  const nativeFinally = settled.finally.bind(settled);
  function withFinally(onFinally?: (() => void) | null): Promise<unknown> {
    const afterwards = nativeFinally(onFinally).then(() => outcome);
    return toSettled(afterwards, methods);
  }
  return Object.assign(settled, methods, { unwrap, finally: withFinally }) as never;
}
