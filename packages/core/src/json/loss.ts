import { isJsonArray, isJsonObject } from './values.js';
import { hasSymbolKeys } from '../model/values.js';

interface Loss {
  readonly keys: unknown[];
  readonly value: unknown;
}

const survives = (leaf: unknown): boolean =>
  leaf === null || typeof leaf === 'string' || typeof leaf === 'boolean' || Number.isFinite(leaf);

/**
 * The first part of a value that would come back from JSON as something else. A key that holds
 * `undefined` reads the same once it is gone, so it is no loss. The value must have no cycle.
 */
export function firstLoss(value: unknown): Loss | undefined {
  const isList = isJsonArray(value);
  if (!isList && !isJsonObject(value)) return survives(value) ? undefined : { keys: [], value };
  if (hasSymbolKeys(value)) return { keys: [], value: Object.getOwnPropertySymbols(value)[0] };
  for (const [key, part] of isList ? value.entries() : Object.entries(value)) {
    const loss = part === undefined && !isList ? undefined : firstLoss(part);
    if (loss) return { keys: [key, ...loss.keys], value: loss.value };
  }
  return undefined;
}
