// How any value, JSON or not, is taken apart and named for a tree.
import { isOptic } from '@optics/core';

const PREVIEW_LENGTH = 120;

export const isContainer = (value: unknown): value is object =>
  typeof value === 'object' &&
  value !== null &&
  !isOptic(value) &&
  !(value instanceof Date || value instanceof RegExp || value instanceof Error);

export function entriesOf(container: object): [key: unknown, value: unknown][] {
  if (container instanceof Map) return [...(container as Map<unknown, unknown>)];
  if (container instanceof Set || Array.isArray(container))
    return [...[...(container as unknown[])].entries()];
  return Object.entries(container);
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

export const clipped = (text: string): string =>
  text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text;

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(clipped(value));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `[${counted(value.length, 'item')}]`;
  if (value instanceof Map) return `Map {${counted(value.size, 'entry', 'entries')}}`;
  if (value instanceof Set) return `Set {${counted(value.size, 'member')}}`;
  if (isContainer(value)) return `{${counted(Object.keys(value).length, 'key')}}`;
  return Object.is(value, -0) ? '-0' : clipped(String(value));
}

/** Every object and array in a value. A Set grows while it is read, so no recursion is needed. */
export function containersIn(root: unknown): Set<object> {
  const found = new Set<object>(isContainer(root) ? [root] : []);
  for (const container of found) {
    const parts: Iterable<unknown> =
      container instanceof Map || container instanceof Set
        ? container.values()
        : Object.values(container);
    for (const part of parts) if (isContainer(part)) found.add(part);
  }
  return found;
}
