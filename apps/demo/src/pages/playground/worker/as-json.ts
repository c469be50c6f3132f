import { err, ok, type Result } from '@optics/core';
import { describe } from '../data/values.js';

/** Whether JSON would drop the value, or write something else for it. */
function isAltered(value: unknown, holder: unknown): boolean {
  // A key that holds `undefined` counts as missing, here as in a patch.
  if (value === undefined) return Array.isArray(holder);
  if (typeof value === 'number') return !Number.isFinite(value);
  return (
    ['function', 'symbol', 'bigint'].includes(typeof value) ||
    [Map, Set, RegExp, Error, Promise].some((kind) => value instanceof kind)
  );
}

/** Indented JSON, or a sentence that says why the value has none. */
export function asJson(root: unknown): Result<string, string> {
  if (root === undefined)
    return err('The result is undefined, which JSON cannot hold.');
  function check(this: unknown, key: string, value: unknown): unknown {
    if (!isAltered(value, this)) return value;
    const where = key === '' ? '' : ` under the key ${describe(key)}`;
    throw new TypeError(`it has no form for ${describe(value)}${where}`);
  }
  try {
    return ok(`${JSON.stringify(root, check, 2)}\n`);
  } catch (error) {
    const [reason] = (error instanceof Error ? error.message : String(error)).split(
      '\n',
    );
    return err(`The result cannot be written as JSON: ${reason}.`);
  }
}
