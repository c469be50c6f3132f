import type { Contender, Contenders } from '../harness.js';

/** Variant 0 keeps the name. The types go on believing in it, so that every peer can be typed. */
export const keyFor = <Name extends string>(name: Name, variant: number): Name =>
  (variant ? `${name}${variant}` : name) as Name;

/** As data arrives in real programs. */
export const parsed = <T>(data: T): T => JSON.parse(JSON.stringify(data)) as T;

export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

export const increment = (n: number): number => n + 1;

/** A prime, so that its multiples reach every index before they repeat. */
const STRIDE = 7_919;

/** An index below `size`, far from that of the turn before. */
export const scattered = (turn: number, size: number): number => (turn * STRIDE) % size;

/** The item whose turn it is. */
export const inTurn = <T>(items: readonly T[], turn: number): T => items[turn % items.length] as T;

/** From every contender's job for each place, to contenders that do the next place on each turn. */
export function takingTurns<Data>(
  places: readonly Record<string, (data: Data) => unknown>[],
  data: Data,
): Contenders {
  const contenders = Object.keys(places[0] ?? {}).map((name): [string, Contender] => {
    const jobs = places.map((place) => place[name] as (data: Data) => unknown);
    return [name, (turn) => inTurn(jobs, turn)(data)];
  });
  return Object.fromEntries(contenders);
}
