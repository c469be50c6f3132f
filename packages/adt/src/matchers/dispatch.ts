import { OpticError } from '@optics/core';
import { describe } from '@optics/internal';

type Handler = (value: unknown) => never;
type Table = Readonly<Record<PropertyKey, Handler | undefined>>;
type Member = Readonly<Record<string, PropertyKey>> | null | undefined;

function unhandled(key: string, value: unknown, handlers: object): OpticError {
  const tag = (value as Member)?.[key];
  const problem =
    tag === undefined
      ? `expected a value with a tag under "${key}", found ${describe(value)}`
      : `has no handler for the tag ${describe(tag)}; it has ${Object.keys(handlers).join(', ')}`;
  return new OpticError(`match ${problem}`, { operation: 'match', path: key, found: tag ?? value });
}

/** Runs the handler for a value's tag. Only own handlers count, so `toString` is a tag like any. */
export function dispatch(
  key: string,
  value: unknown,
  handlers: object,
  otherwise?: unknown,
): never {
  const member = value as Member;
  // V8 caches the load of a name that stands in the source, so the usual key is spelt out.
  const tag = (key === '_type' ? member?._type : member?.[key]) as PropertyKey;
  const handler = (handlers as Table)[tag];
  // Each of these two calls is a little shorter in V8 than `Object.hasOwn` and `handler.call`.
  if (handler && Object.prototype.hasOwnProperty.call(handlers, tag)) {
    return Reflect.apply(handler, handlers, [value]);
  }
  if (otherwise && value != null) return (otherwise as Handler)(value);
  throw unhandled(key, value, handlers);
}
