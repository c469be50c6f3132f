import { OpticError } from '@optics/core';
import { describe } from '@optics/internal';

type Handler = (value: unknown) => unknown;
type Table = Readonly<Record<PropertyKey, Handler | undefined>>;

/** Runs the handler for a value's tag. Only own handlers count, so `toString` is a tag like any. */
export function dispatch(
  key: string,
  value: unknown,
  handlers: object,
  otherwise?: unknown,
): never {
  const tag = (value as Record<string, unknown> | null | undefined)?.[key];
  const handler = Object.hasOwn(handlers, tag as PropertyKey)
    ? (handlers as Table)[tag as PropertyKey]
    : undefined;
  if (handler) return handler.call(handlers, value) as never;
  if (otherwise && value != null) return (otherwise as Handler)(value) as never;
  const problem =
    tag === undefined
      ? `expected a value with a tag under "${key}", found ${describe(value)}`
      : `has no handler for the tag ${describe(tag)}; it has ${Object.keys(handlers).join(', ')}`;
  throw new OpticError(`match ${problem}`, { operation: 'match', path: key, found: tag ?? value });
}
