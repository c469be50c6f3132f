import { refuseArgument, requireFunction } from '../../errors/refuse.js';
import { NONE, orUndefined } from '../../model/markers.js';
import type { Subscriber } from '../subscriptions/scheduler.js';
import type { ReadFocus } from '../types.js';
import { memoizeLast } from './memoize-last.js';
import { watchAll, type Observable } from './observable.js';
import { readFocusOf, requireReadFocus } from './read-focus.js';
import { isServing } from './served.js';

type ValuesOf<Focuses extends readonly unknown[]> = {
  [Index in keyof Focuses]: Focuses[Index] extends ReadFocus<infer Value> ? Value : never;
};

type Compute = (...values: unknown[]) => unknown;

/**
 * Below a row that has gone, the types do not show `undefined`. A function that cannot take it must
 * not make the removal fail, so its value has gone too.
 */
function computeUnlessGone(compute: Compute, values: unknown[]): unknown {
  try {
    return compute(...values.map(orUndefined));
  } catch (error) {
    if (error instanceof TypeError && values.includes(NONE)) return NONE;
    throw error;
  }
}

/** The values found during the outermost read, which may reach one derived value by many routes. */
let valuesOfThisRead: Map<Observable, unknown> | undefined;

/** Reading and watching keep their own stacks, so a chain of these may have any length. */
class Derived implements Observable {
  readonly #inputs: readonly Observable[];
  readonly #computeCurrent: Compute;
  /** Hydration reads older state, which must not cost the current result its identity. */
  readonly #computeServed: Compute;

  constructor(inputs: readonly Observable[], compute: Compute) {
    this.#inputs = inputs;
    this.#computeCurrent = memoizeLast(compute);
    this.#computeServed = memoizeLast(compute);
  }

  read(): unknown {
    const outer = valuesOfThisRead;
    const values = (valuesOfThisRead ??= new Map<Observable, unknown>());
    try {
      this.#evaluateInto(values);
      return values.get(this);
    } finally {
      valuesOfThisRead = outer;
    }
  }

  /** Watches the places that the value comes from in the end, each of them once. */
  watch(subscriber: Subscriber): () => void {
    const reached = new Set<Observable>([this]);
    for (const next of reached) {
      if (next instanceof Derived) next.#inputs.forEach((input) => reached.add(input));
    }
    return watchAll([...reached].filter((it) => !(it instanceof Derived)))(subscriber);
  }

  /** Computes the derived inputs first, and theirs before them. */
  #evaluateInto(values: Map<Observable, unknown>): void {
    const isPending = (it: Observable): it is Derived => it instanceof Derived && !values.has(it);
    const valueOf = (it: Observable): unknown =>
      it instanceof Derived ? values.get(it) : it.read();
    const stack: Derived[] = [this];
    for (let next = stack.pop(); next; next = stack.pop()) {
      if (values.has(next)) continue;
      const pending = next.#inputs.filter(isPending);
      if (pending.length > 0) {
        stack.push(next, ...pending.reverse());
      } else {
        const compute = isServing() ? next.#computeServed : next.#computeCurrent;
        const inputs = next.#inputs.map(valueOf);
        // The function may write between reads of its own, as in an `edit`.
        valuesOfThisRead = undefined;
        values.set(next, compute(...inputs));
        valuesOfThisRead = values;
      }
    }
  }
}

/**
 * A value that is worked out from focuses of any stores. It is computed when it is read, and only
 * if one of them has changed.
 *
 * It never sees one input updated and another not yet, and can be the input of another, in a chain
 * of any length. An input that has gone, such as a deleted row, is `undefined`. If the function
 * then throws a `TypeError`, the derived value is `undefined` too, until the row returns.
 *
 * @example
 * const kiln = lay({ celsius: 900 });
 * const target = lay(1200);
 * const toGo = derive([kiln.using('celsius'), target], (now, wanted) => wanted - now);
 * toGo.get(); // => 300
 */
export function derive<Focuses extends readonly ReadFocus<unknown>[], Result>(
  focuses: readonly [...Focuses],
  compute: (...values: ValuesOf<Focuses>) => Result,
): ReadFocus<Result> {
  if (!Array.isArray(focuses)) refuseArgument('derive', 'an array of focuses', focuses);
  requireFunction('derive', compute);
  const inputs = Array.from(focuses, (focus) => requireReadFocus('derive', focus));
  return readFocusOf(
    new Derived(inputs, (...values) => computeUnlessGone(compute as unknown as Compute, values)),
  );
}
