import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';

/** Runs a full collection, in a process that was started without `--expose-gc`. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}

/** One collection proves nothing: on a busy machine, the engine holds a few dead objects for a moment. */
export async function expectCollected(references: readonly WeakRef<object>[]): Promise<void> {
  function survivors(): number[] {
    collectGarbage();
    return references.flatMap((reference, index) => (reference.deref() ? [index] : []));
  }
  await expect.poll(survivors, { timeout: 30_000 }).toEqual([]);
}
