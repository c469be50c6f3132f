import { refuseArgument, requireFunction } from '../../errors/refuse.js';
import { can, READS } from '../../model/kinds.js';
import { OPERATIONS } from '../../optic/operations.js';
import { printPath } from '../../path/print.js';
import type { Invalid } from '../../types/invalid.js';
import { legsOf } from './legs.js';
import type { KnownFocus, Part, Reader, Written } from './route-types.js';
import { readShaped } from './shaped-read.js';

type Callback = (value: unknown, ...rest: unknown[]) => unknown;
type Extras<F> = F extends (value: never, ...rest: infer Rest) => unknown ? Rest : never;

type Settable<S, Parts, Value> =
  Written<S, Parts> extends [infer Focus]
    ? [Value] extends [Focus]
      ? unknown
      : [Unfrozen<Value>] extends [Focus]
        ? unknown
        : Invalid<'the value does not have the type of the focus'>
    : Written<S, Parts>;

/** A parameter with no annotation is `never` here, and then only the result can be checked. */
type Input<F, Focus> = F extends (value: infer Given, ...rest: never[]) => unknown
  ? [Given] extends [never]
    ? never
    : Focus
  : never;

type Modifiable<S, Parts, F> =
  Written<S, Parts> extends [infer Focus]
    ? F extends (value: Input<F, Focus>, ...rest: never[]) => Focus
      ? unknown
      : Invalid<'the function does not take and return the type of the focus'>
    : Written<S, Parts>;

/** `const` keeps literals exact but makes them readonly, and `[1]` must still fit a `number[]`. */
type Unfrozen<Value> = Value extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [Key in keyof Value]: Unfrozen<Value[Key]> }
  : Value;

/**
 * Reads through any mix of paths, indexes, traversals and core optics. Each traversal adds one
 * level of nesting, and a record stays a record.
 *
 * A traversal from core adds one flat array. A missing parent is an error, and a missing index
 * reads `undefined`. In `pipe`, write it as `(state: State) => get('rows')(state)`.
 *
 * @example
 * get('teams', all, 'scores', all)({ teams: [{ scores: [1, 2] }, { scores: [3] }] }); // => [[1, 2], [3]]
 */
export function get<const Parts extends readonly Part[]>(...parts: Parts): Reader<Parts> {
  const legs = legsOf(parts, 'get');
  if (!can(legs, READS)) refuseArgument('get', 'parts that can be read', printPath(legs));
  return ((source: unknown) => readShaped(legs, 0, source)) as Reader<Parts>;
}

/**
 * Replaces every focus.
 *
 * A missing parent is an error, and a write past the end of an array appends.
 *
 * @example
 * set('lamp.on')(true)({ lamp: { on: false } }); // => { lamp: { on: true } }
 */
export function set<const Parts extends readonly Part[]>(
  ...parts: Parts
): <const Value>(value: Value) => <S>(source: S & Settable<S, Parts, Value>) => S {
  const write = OPERATIONS.set(legsOf(parts, 'set'), 'set');
  return (value) => write(value) as <S>(source: S) => S;
}

/**
 * Applies a function to every focus. Arguments after the data reach that function too.
 *
 * The function comes before the data, so annotate its parameter, as for `matching`, `has` and
 * `map`. It needs no annotation inside `updateAll<State>(…)`, after a core optic, or for plain
 * arithmetic.
 *
 * @example
 * mod('km')((km: number, more: number) => km + more)({ km: 1 }, 4); // => { km: 5 }
 */
export function mod<const Parts extends readonly Part[]>(
  ...parts: Parts
): <Context, F extends (value: KnownFocus<Context, Parts>, ...rest: never[]) => unknown>(
  change: F,
) => Updater<Context, Parts, F> {
  const write = OPERATIONS.modify(legsOf(parts, 'mod'), 'mod');
  return (change) => {
    requireFunction('mod', change);
    const untyped = change as unknown as Callback;
    const update: Callback = (source, ...rest) => write((value) => untyped(value, ...rest), source);
    return update as never;
  };
}

type Updater<Context, Parts, F> = unknown extends Context
  ? <S>(source: S & Modifiable<S, Parts, F>, ...rest: Extras<F>) => S
  : (source: Context & Modifiable<Context, Parts, F>, ...rest: Extras<F>) => Context;
