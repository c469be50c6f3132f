import { fromPath, isOptic, OpticError, type Traversal } from '@optics/core';
import { fail } from '@optics/internal';
import {
  interpreterFor,
  interpreterFrom,
  interpretExpr,
  Val,
  type Expression,
  type NodeType,
} from '../index.js';
import type { Interpretable } from '../interpreter.js';
import { Add, Append, Mult, Over, Remove, Sequence, Toggle, type stateInjector } from './nodes.js';

/** What a state expression means: a function from the state at its place to the next one. */
export type Update = (state: unknown) => unknown;

type Node<Field extends string> = Record<Field, Update>;

function placeOf(place: unknown, operation: string): Traversal<unknown, unknown> {
  if (isOptic(place)) return place as Traversal<unknown, unknown>;
  return typeof place === 'string' || typeof place === 'number'
    ? fromPath([place])
    : fail(operation, 'a key or an optic as its place', place);
}

/** Adds the place to an error from the update, which knows only its own part of the state. */
const updateAt = (place: Traversal<unknown, unknown>, update: Update, state: unknown): unknown =>
  place.modify((part) => {
    try {
      return update(part);
    } catch (error) {
      if (!(error instanceof OpticError)) throw error;
      const path = [String(place), error.path].filter(Boolean).join('.');
      const { operation = 'over', found } = error;
      throw new OpticError(`over '${String(place)}': ${error.message}`, { operation, found, path });
    }
  }, state);

const arithmetic =
  (operation: string, combine: (state: number, operand: number) => number) =>
  ({ fn }: Node<'fn'>): Update =>
  (state) => {
    const number = (value: unknown): number =>
      typeof value === 'number' ? value : fail(operation, 'a number', value);
    return combine(number(state), number(fn(state)));
  };

/** For the update of each sequence, the two updates that it is made of. */
const halvesOf = new WeakMap<Update, readonly [Update, Update]>();

/** Opens nested sequences in a loop, so that one built by `reduce` needs no deep stack. */
function inTurn({ first, second }: Node<'first' | 'second'>): Update {
  const update: Update = (start) => {
    let state = start;
    const waiting = [second, first];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const halves = halvesOf.get(next);
      if (halves) waiting.push(halves[1], halves[0]);
      else state = next(state);
    }
    return state;
  };
  halvesOf.set(update, [first, second]);
  return update;
}

/**
 * The interpreter behind {@link evaluate}. Join it with the interpreters of your own nodes.
 *
 * @example
 * import { Expr, injectorFrom, interpreterFor, interpreterFrom } from '@optics/alacarte';
 *
 * const { AtMost } = Expr.create({ AtMost: ['limit'] });
 * const [atMost] = injectorFrom([AtMost]).inject();
 * const evaluator = interpreterFrom([
 *   stateEvaluator,
 *   interpreterFor(AtMost, ({ limit }: { limit: Update }): Update => {
 *     return (state) => Math.min(Number(state), Number(limit(state)));
 *   }),
 * ]);
 * interpretExpr(evaluator)(sequence(add(lit(4)), atMost(lit(10))))(8); // => 10
 */
export const stateEvaluator = /* @__PURE__ */ (() =>
  interpreterFrom([
    interpreterFor(
      Val,
      ({ value }): Update =>
        () =>
          value,
    ),
    interpreterFor(
      Add,
      arithmetic('add', (state, operand) => state + operand),
    ),
    interpreterFor(
      Mult,
      arithmetic('mult', (state, operand) => state * operand),
    ),
    interpreterFor(
      Over,
      ({ prop, fn }: Node<'prop' | 'fn'>): Update =>
        (state) =>
          updateAt(placeOf(prop(state), 'over'), fn, state),
    ),
    interpreterFor(
      Toggle,
      (): Update => (state) =>
        typeof state === 'boolean' ? !state : fail('toggle', 'a boolean', state),
    ),
    interpreterFor(
      Append,
      ({ fn }: Node<'fn'>): Update =>
        (state) =>
          Array.isArray(state)
            ? fromPath([state.length]).set(fn(state), state)
            : fail('append', 'an array', state),
    ),
    interpreterFor(
      Remove,
      ({ prop }: Node<'prop'>): Update =>
        (state) =>
          placeOf(prop(state), 'remove').remove(state),
    ),
    interpreterFor(Sequence, inTurn),
  ]))();

/**
 * Turns a state expression into an updater. It is not checked against the state's type: data that
 * does not fit is an error at run time.
 *
 * @example
 * evaluate(sequence(add(lit(1)), mult(lit(10))))(2); // => 30
 */
export const evaluate = <Used extends NodeType>(
  expression: Expression<Used> & Interpretable<Used, (typeof stateInjector.types)[number]>,
): (<State>(state: State) => State) => interpretExpr(stateEvaluator)(expression as never) as never;
