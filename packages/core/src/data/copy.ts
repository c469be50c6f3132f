// The one copy-on-write routine: open a draft of a container, store into it, and close it.
import { REMOVE } from '../engine/step.js';
import { refuse } from '../errors/refuse.js';
import { MAX_ARRAY_GAP } from '../limits.js';
import {
  ARRAY,
  MAP,
  OBJECT,
  SET,
  INDEX,
  isPlain,
  shapeOf,
  type AnyMap,
  type Keyed,
} from './shape.js';

/** A shallow copy with no class yet, so that storing runs none of its setters. */
export function openDraft(source: unknown, shape: string): unknown {
  if (shape === OBJECT) return { ...(source as Keyed) };
  // A Set is drafted as a Map from old members to new ones, which keeps their order.
  if (shape !== ARRAY) return new Map((source as AnyMap).entries());
  // `slice` would call the constructor of a subclass, and drop symbol keys.
  return isPlain(source) && !Object.getOwnPropertySymbols(source)[0]
    ? (source as unknown[]).slice()
    : Object.assign(Array((source as unknown[]).length), source);
}

/** Removed array elements stay as markers until the draft closes, so that indexes hold still. */
export function store(draft: unknown, shape: string, key: unknown, value: unknown): void {
  if (shape === MAP || shape === SET) {
    // `delete` ignores the value.
    (draft as AnyMap)[value === REMOVE ? 'delete' : 'set'](key, value);
  } else if (shape === OBJECT && value === REMOVE) {
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- the draft is a private copy
    delete (draft as Keyed)[key as PropertyKey];
  } else if (key === '__proto__') {
    // Assigning would change the prototype.
    Object.defineProperty(draft, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else (draft as Keyed)[key as PropertyKey] = value;
}

export function closeDraft(
  draft: unknown,
  shape: string,
  source: unknown,
  removed: number,
): unknown {
  if (shape === ARRAY && removed) {
    removed = 0;
    (draft as unknown[]).forEach((value, index, list) => {
      // eslint-disable-next-line @typescript-eslint/no-array-delete, @typescript-eslint/no-dynamic-delete -- holes move too
      delete list[index];
      if (value === REMOVE) removed++;
      else list[index - removed] = value;
    });
    (draft as unknown[]).length -= removed;
  }
  if (isPlain(source)) return draft;
  if (shape === SET) draft = new Set((draft as AnyMap).values());
  if (shape === MAP || shape === SET) Object.assign(draft as object, source);
  return Object.setPrototypeOf(draft, Object.getPrototypeOf(source) as object | null);
}

/** A copy with one key set, or removed if `value` is `REMOVE`. A `property` is never a Map entry. */
export function put(source: unknown, key: unknown, value: unknown, property?: boolean): unknown {
  const shape = shapeOf(source);
  if (shape === ARRAY) {
    const isIndex = typeof key === 'number' ? key >>> 0 === key : INDEX.test(String(key));
    if (!isIndex || (key as number) > (source as unknown[]).length + MAX_ARRAY_GAP) {
      refuse(`an index at most ${MAX_ARRAY_GAP} past the end`, key);
    }
  } else if (property && shape !== OBJECT) refuse('an object it can copy', source);
  const draft = openDraft(source, shape);
  store(draft, shape, key, value);
  return closeDraft(draft, shape, source, +(value === REMOVE));
}
