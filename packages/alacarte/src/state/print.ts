import { isOptic } from '@optics/core';
import { interpreterFor, interpreterFrom, interpretExpr, Val } from '../index.js';
import { Add, Append, Mult, Over, Remove, Sequence, Toggle } from './nodes.js';

type Node<Field extends string> = Record<Field, string>;

function printValue(value: unknown): string {
  if (isOptic(value)) return `<${String(value)}>`;
  if (typeof value === 'function') return 'a function';
  if (
    typeof value === 'number' ||
    typeof value === 'bigint' ||
    typeof value === 'symbol' ||
    value === undefined
  )
    return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return '(data that is not JSON)';
  }
}

/** The interpreter behind {@link print}. Join it with the printers of your own nodes. */
export const statePrinter = interpreterFrom([
  interpreterFor(Val, ({ value }) => printValue(value)),
  interpreterFor(Add, ({ fn }: Node<'fn'>) => `(_ + ${fn})`),
  interpreterFor(Mult, ({ fn }: Node<'fn'>) => `(_ * ${fn})`),
  interpreterFor(Over, ({ prop, fn }: Node<'prop' | 'fn'>) => `over ${prop} do ${fn}`),
  interpreterFor(Toggle, (): string => '(not _)'),
  interpreterFor(Append, ({ fn }: Node<'fn'>) => `append ${fn}`),
  interpreterFor(Remove, ({ prop }: Node<'prop'>) => `remove ${prop}`),
  interpreterFor(
    Sequence,
    ({ first, second }: Node<'first' | 'second'>) => `{ ${first}; ${second} }`,
  ),
]);

/**
 * A state expression as text for people, where `_` is the state at that place.
 *
 * @example
 * print(over(lit('laps'), add(lit(1)))); // => 'over "laps" do (_ + 1)'
 */
export const print = interpretExpr(statePrinter);
