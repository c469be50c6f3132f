import { isAnyMap, isAnySet } from '../model/built-ins.js';
import { isDataObject } from '../model/values.js';

/** How many values of one tree a fingerprint covers. The limit also ends the walk of a cycle. */
const MAX_VALUES = 200;

export interface Fingerprint {
  readonly text: string;
  /** The value has more parts than the text stands for. */
  readonly isPartial: boolean;
}

function contentOf(instance: object): unknown {
  if (isAnyMap(instance)) return [...instance];
  if (isAnySet(instance))
    return [...instance]
      .filter((it) => !isDataObject(it))
      .map(String)
      .sort();
  try {
    return instance.valueOf();
  } catch {
    // Temporal's objects throw from `valueOf`.
    return instance;
  }
}

/** Text that is the same for values that `sameData` finds equal, and seldom for others. */
export function fingerprintOf(root: unknown): Fingerprint {
  const waiting = [root];
  let text = '';
  for (const part of waiting) {
    // `equals` may hold for any two values.
    if (isDataObject(part) && typeof part.equals === 'function') continue;
    const value = isDataObject(part) ? contentOf(part) : part;
    if (!isDataObject(value)) {
      text += `${String(value)},`;
      continue;
    }
    const keys = Array.isArray(value) ? value.keys() : Object.keys(value).sort();
    for (const key of keys) {
      if (value[key] === undefined) continue;
      if (waiting.length === MAX_VALUES) break;
      text += `${key}:`;
      waiting.push(value[key]);
    }
  }
  return { text, isPartial: waiting.length === MAX_VALUES };
}
