import { NONE, REMOVE, type Visit, type Visitor } from '../engine/step.js';
import { refuse } from '../errors/refuse.js';
import { closeDraft, openDraft, store } from './copy.js';
import { ARRAY, MAP, OBJECT, SET, shapeOf, type AnyMap, type Keyed } from './shape.js';

/** Visits the elements of an array (but not its holes), record, Map or Set, in order. */
export function visitElements(source: unknown, visitor: Visitor): unknown {
  const shape = shapeOf(source);
  if (shape === ARRAY) return (source as unknown[]).some(visitor);
  if (shape === OBJECT) {
    return Object.keys(source as Keyed).some((key) => visitor((source as Keyed)[key], key));
  }
  if (shape !== MAP && shape !== SET) refuse('an array, record, Map or Set', source);
  return [...(source as AnyMap).entries()].some(([key, value]) => visitor(value, key));
}

/** Changes the elements that `visit` selects, with one copy at most. */
export function updateElements(source: unknown, visit: Visit, change: Visitor): unknown {
  const shape = shapeOf(source);
  let unchanged: unknown = NONE;
  let draft: unknown;
  let removed = 0;
  visit(source, (value, key) => {
    const next = change(value, key);
    if (next === NONE) return;
    unchanged = source;
    if (Object.is(next, value)) return;
    if (next === REMOVE) removed++;
    store((draft ??= openDraft(source, shape)), shape, key, next);
  });
  return draft ? closeDraft(draft, shape, source, removed) : unchanged;
}
