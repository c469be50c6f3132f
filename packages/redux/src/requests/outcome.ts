import { err, ok, type Result } from '@optics/core';

export type Outcome<Value> = Result<Value, unknown>;

/** What a thunk of ours gives. It resolves to the result, or to `{ error }`, so it needs no `catch`. */
export type Settled<Value> = Promise<Value | { error: unknown }> & {
  /** A promise of the result alone, which rejects with the error. */
  readonly unwrap: () => Promise<Value>;
};

export async function outcomeOf<Value>(run: () => PromiseLike<Value>): Promise<Outcome<Value>> {
  try {
    return ok(await run());
  } catch (error) {
    return err(error);
  }
}

export function toSettled<Value>(outcome: Promise<Outcome<Value>>): Settled<Value> {
  const settled = outcome.then((it) => (it.ok ? it.value : { error: it.error }));
  async function unwrap(): Promise<Value> {
    // If a reducer has thrown, `settled` rejects, and this is what handles it.
    const [it] = await Promise.all([outcome, settled]);
    if (it.ok) return it.value;
    throw it.error;
  }
  return Object.assign(settled, { unwrap });
}
