// The one model of reshaping: how the shape that a component sees maps to the form's real paths.
import { fromPath } from '@optics/core';
import type { PathRules } from '@optics/core/keys';
import { digitsToIndex, failBecause } from '@optics/internal';

export type Path = readonly (string | number)[];

/** What an optic asks of the values beyond its path. See `guards.ts`. */
interface Guards extends Partial<Omit<PathRules, 'tests' | 'signature'>> {
  readonly tests: readonly { readonly path: Path; readonly passes: (value: unknown) => boolean }[];
  readonly signature: string;
}

export interface PlainShape {
  readonly kind: 'plain';
  readonly path: Path;
  readonly guards?: Guards;
}

/** `path` is the real place; for a reshaped value, the one that it was made from. */
export type Shape =
  | PlainShape
  | { readonly kind: 'list'; readonly path: Path; readonly row: (index: number) => Shape }
  | {
      readonly kind: 'object';
      readonly path: Path;
      readonly parts: ReadonlyMap<string, Shape>;
      /** What it was made from. Keys that are no part still lead there. */
      readonly base: Shape;
      /** If the rest of `base` belongs to the value too: the keys that were taken out of it. */
      readonly restWithout: readonly string[] | undefined;
    }
  | {
      /** A part of another form, which `/compat` lets into a shape. */
      readonly kind: 'foreign';
      readonly path: Path;
      readonly shape: Shape;
      /** A lens of that form, and a number that is the same for all of them. */
      readonly relative: object;
      readonly formId: number;
    };

export type ListShape = Extract<Shape, { kind: 'list' }>;

export const plain = (path: Path): Shape => ({ kind: 'plain', path });

export function partOf(shape: Shape, given: string | number): Shape {
  // React Hook Form takes digits for an index, however they are given.
  const key = digitsToIndex(given);
  if (shape.kind === 'foreign') return { ...shape, shape: partOf(shape.shape, key) };
  if (shape.kind === 'object') return shape.parts.get(String(key)) ?? partOf(shape.base, key);
  if (shape.kind === 'list' && typeof key === 'number') return shape.row(key);
  const path = [...shape.path, key];
  const { tests = [], signature = '' } = (shape.kind === 'plain' && shape.guards) || {};
  return tests.length > 0 ? { kind: 'plain', path, guards: { tests, signature } } : plain(path);
}

/** Equal for shapes that map alike. A list's rows differ only in their index. */
export function signatureOf(shape: Shape): string {
  const name = shape.path.join('.');
  if (shape.kind === 'plain')
    return shape.guards ? JSON.stringify([name, shape.guards.signature]) : name;
  if (shape.kind === 'foreign') return JSON.stringify([shape.formId, signatureOf(shape.shape)]);
  if (shape.kind === 'list') return JSON.stringify([name, signatureOf(shape.row(0))]);
  const parts = [...shape.parts].map(([key, part]) => [key, signatureOf(part)]);
  return JSON.stringify([signatureOf(shape.base), parts, shape.restWithout]);
}

export const startsWith = (path: Path, start: Path): boolean =>
  start.every((key, index) => path[index] === key);

/** The plain shapes that a shape is made of. A list stands for all that is inside it. */
function leavesOf(shape: Shape): PlainShape[] {
  if (shape.kind === 'foreign') return [];
  if (shape.kind === 'plain') return [shape];
  if (shape.kind === 'object')
    return [...(shape.restWithout ? [shape.base] : []), ...shape.parts.values()].flatMap(leavesOf);
  const inRow = leavesOf(shape.row(0));
  const tests = inRow.flatMap(({ guards }) => guards?.tests ?? []);
  const isOutside = ({ path }: { readonly path: Path }): boolean => !startsWith(path, shape.path);
  const guards = { tests: tests.filter(isOutside), signature: '' };
  return [{ kind: 'plain', path: shape.path, guards }, ...inRow.filter(isOutside)];
}

/** The real places that it shows. */
export const placesOf = (shape: Shape): Path[] => leavesOf(shape).map(({ path }) => path);

/** The real places that its value depends on: those that it shows, and those that it tests. */
export const sourcesOf = (shape: Shape): Path[] =>
  leavesOf(shape).flatMap(({ path, guards }) => [
    ...(guards?.tests ?? []).map((it) => it.path),
    path,
  ]);

/** Values are read and written in one form at a time. */
export function requireOneForm(shape: Shape, operation: string): void {
  if (shape.kind === 'foreign')
    failBecause(operation, 'cannot take a shape of two forms: focus on a part of one');
  if (shape.kind === 'list') requireOneForm(shape.row(0), operation);
  if (shape.kind === 'object')
    for (const part of shape.parts.values()) requireOneForm(part, operation);
}

export const commonPath = (a: Path, b: Path): Path =>
  a.filter((_, index) => startsWith(b, a.slice(0, index + 1)));

/** Values that hold nothing but `value`, at `path`. */
export const valuesWith = (path: Path, value: unknown): unknown =>
  fromPath(path).set(value, undefined);
