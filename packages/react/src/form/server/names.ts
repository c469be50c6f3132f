// The place that the name of an entry stands for.
import { parseKeys } from '@optics/core/keys';
import { describe } from '@optics/internal';
import { FORBIDDEN_KEY, MAX_DEPTH, MAX_NAME_LENGTH, TOO_DEEP } from './limits.js';

export interface Name {
  readonly keys: readonly (string | number)[];
  /** It ends in `[]`. */
  readonly isList: boolean;
}

/** Whether the form has a key at its top. */
export type HasKey = (key: string) => boolean;

function keysOrNone(path: string): Name['keys'] | undefined {
  try {
    return parseKeys(path);
  } catch {
    return undefined;
  }
}

/** A multipart body has `%22` for a quote, which not every server undoes. `user[name]` is PHP's spelling. */
const respelt = (name: string): string =>
  name.replaceAll('%22', '"').replace(/\[([a-z_][\w-]*)]/gi, '["$1"]');

/** React posts entries of its own, and a browser fills in a hidden input named `_charset_`. */
export const isBookkeeping = (name: string, hasKey: HasKey): boolean =>
  name.startsWith('$ACTION') || (name.toLowerCase() === '_charset_' && !hasKey(name));

/** What a name spells, or what is wrong with it, in words for the person who posted it. */
export function readName(name: string, hasKey: HasKey): Name | string {
  if (name.length > MAX_NAME_LENGTH) return `A name is longer than ${MAX_NAME_LENGTH} characters`;
  const isList = name.endsWith('[]');
  const path = isList ? name.slice(0, -2) : name;
  const spelt = keysOrNone(path) ?? keysOrNone(respelt(path)) ?? [];
  // A key such as `user.name` or `agreed?` looks like a path, unless the form has that very key.
  const isLiteral = hasKey(name) && (spelt.length === 0 || !hasKey(String(spelt[0])));
  const keys = isLiteral ? [name] : spelt;
  if (keys.length > MAX_DEPTH) return TOO_DEEP;
  if (keys.length === 0 || keys.includes(FORBIDDEN_KEY))
    return `The name ${describe(name)} is not the path of a field`;
  return { keys, isList: isList && !isLiteral };
}
