import { READS, REVERSES, SINGLE, WRITES, type Abilities } from '../model/kinds.js';
import { ok } from '../model/result.js';
import type { FallibleIso } from '../types/named-kinds.js';

/** One trial: a source, two foci and two pure functions. */
export interface Trial {
  readonly s: unknown;
  readonly a: unknown;
  readonly b: unknown;
  readonly f: (value: unknown) => unknown;
  readonly g: (value: unknown) => unknown;
}

/** The optic on trial, typed as the kind that has every operation which a law uses. */
export type Subject = FallibleIso<unknown, unknown>;

export interface Law {
  readonly equation: string;
  /** The law applies to the optics that have these abilities. */
  readonly needs: Abilities;
  /** The parts of the trial that a counterexample shows. */
  readonly uses: readonly ('s' | 'a' | 'b')[];
  /** Its two sides, or nothing if the trial does not meet its condition. */
  readonly sides: (o: Subject, trial: Trial) => readonly [unknown, unknown] | undefined;
}

// The engine itself skips a write of the same value, so these write another one first.
export const LAWS: readonly Law[] = [
  {
    equation: 'getAll(s) = getAll(s)',
    needs: READS,
    uses: ['s'],
    sides: (o, { s }) => [o.getAll(s), o.getAll(s)],
  },
  {
    equation: 'get(set(a, s)) = a',
    needs: WRITES | SINGLE,
    uses: ['s', 'a'],
    sides: (o, { s, a }) => (o.tryGet(s).ok ? [o.tryGet(o.set(a, s)), ok(a)] : undefined),
  },
  {
    equation: 'set(get(s), set(a, s)) = s',
    needs: WRITES | SINGLE,
    uses: ['s', 'a'],
    sides: (o, { s, a }) => (o.tryGet(s).ok ? [o.set(o.preview(s), o.set(a, s)), s] : undefined),
  },
  {
    equation: 'set(b, set(a, s)) = set(b, s)',
    needs: WRITES,
    uses: ['s', 'a', 'b'],
    sides: (o, { s, a, b }) => [o.set(b, o.set(a, s)), o.set(b, s)],
  },
  {
    equation: 'getAll(modify(f, s)) = getAll(s).map(f)',
    needs: READS | WRITES,
    uses: ['s'],
    sides: (o, { s, f }) => [o.getAll(o.modify(f, s)), o.getAll(s).map((value) => f(value))],
  },
  {
    equation: 'modify(g, modify(f, s)) = modify((a) => g(f(a)), s)',
    needs: READS | WRITES,
    uses: ['s'],
    sides: (o, { s, f, g }) => [o.modify(g, o.modify(f, s)), o.modify((value) => g(f(value)), s)],
  },
  {
    equation: 'reverseGet(get(s)) = s',
    needs: REVERSES,
    uses: ['s'],
    sides: (o, { s }) => (o.tryGet(s).ok ? [o.tryReverseGet(o.preview(s)), ok(s)] : undefined),
  },
  {
    equation: 'get(reverseGet(a)) = a',
    needs: REVERSES,
    uses: ['a'],
    sides(o, { a }) {
      const source = o.tryReverseGet(a);
      return source.ok ? [o.tryGet(source.value), ok(a)] : undefined;
    },
  },
];
