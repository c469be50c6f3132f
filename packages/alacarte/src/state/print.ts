import { isOptic } from '@optics/core';
import { printData } from '@optics/internal';
import { interpreterFor, interpreterFrom, interpretExpr, Val } from '../index.js';
import { Add, Append, Mult, Over, Remove, Sequence, Toggle } from './nodes.js';

type Node<Field extends string> = Record<Field, string>;

const printValue = (value: unknown): string =>
  isOptic(value) ? `<${String(value)}>` : printData(value);

/**
 * The interpreter behind {@link print}. Join it with the printers of your own nodes.
 *
 * @example
 * interpretExpr(statePrinter)(add(lit(3))); // => '(_ + 3)'
 */
export const statePrinter = /* @__PURE__ */ (() =>
  interpreterFrom([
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
  ]))();

/**
 * A state expression as text for people, where `_` is the state at that place.
 *
 * @example
 * print(over(lit('laps'), add(lit(1)))); // => 'over "laps" do (_ + 1)'
 */
export const print = /* @__PURE__ */ interpretExpr(statePrinter);
