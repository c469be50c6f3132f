// The user's code gets the real package behind proxies that note which optics it runs. So it can be
// written like any other program, and the page still knows what to highlight.
import * as core from '@optics/core';

export interface Use {
  readonly optic: core.AnyOptic;
  readonly source: unknown;
  /** Boxed, and only for a write. */
  readonly written: readonly [unknown] | undefined;
}

type Callable = (...args: unknown[]) => unknown;

const READS = new Set<unknown>(['get', 'preview', 'tryGet', 'getAll']);
const WRITES = new Set<unknown>(['set', 'modify', 'remove']);

export function tracedCore(note: (use: Use) => void): Record<string, unknown> {
  function run(
    optic: core.AnyOptic,
    writes: boolean,
    source: unknown,
    operation: () => unknown,
  ): unknown {
    const result = operation();
    note({ optic, source, written: writes ? [result] : undefined });
    return result;
  }

  function member(optic: core.AnyOptic, name: PropertyKey): unknown {
    const original: unknown = Reflect.get(optic, name);
    if (typeof original !== 'function' || name === 'constructor') return original;
    const call: Callable = (...args) => (original as Callable).apply(optic, args);
    if (!READS.has(name) && !WRITES.has(name))
      return (...args: unknown[]) => traced(call(...args));
    const arity = name === 'set' || name === 'modify' ? 2 : 1;
    const operation: Callable = (...args) =>
      arity === 2 && args.length < 2
        ? (source: unknown) => operation(args[0], source)
        : run(optic, WRITES.has(name), args[arity - 1], () => call(...args));
    return operation;
  }

  const traced = (value: unknown): unknown =>
    core.isOptic(value) ? new Proxy(value, { get: member }) : value;

  const tracing = Object.entries(core).map(([name, exported]): [string, unknown] => [
    name,
    exported === core.OpticError
      ? exported
      : (...args: unknown[]) => traced((exported as Callable)(...args)),
  ]);
  return {
    ...Object.fromEntries(tracing),
    lensesFor: () =>
      new Proxy(core.lensesFor<object>(), {
        get: (all, name) => traced(Reflect.get(all, name)),
      }),
    locate: (optic: core.Fold<unknown, unknown>, source: unknown) =>
      run(optic, false, source, () => core.locate(optic, source)),
    modifyWithPath: (
      optic: core.Traversal<unknown, unknown>,
      change: Callable,
      source: unknown,
    ) => run(optic, true, source, () => core.modifyWithPath(optic, change, source)),
    transform: (source: unknown, path: '', change: Callable) => {
      const result = core.transform(source, path, change);
      return run(core.optic().focus(path), true, source, () => result);
    },
    modifyAsync: async (
      optic: core.Traversal<unknown, unknown>,
      change: Callable,
      source: unknown,
    ) => {
      const result = await core.modifyAsync(optic, change, source);
      return run(optic, true, source, () => result);
    },
  };
}
