import { fromPath } from '@optics/core';
import { isObject } from '@optics/internal';
import { remember } from './history.js';
import type { Model, Revision } from './model.js';
import { NO_TEXT, type Place } from './place.js';
import { guessOrigins, moveRows, type Origins } from './rows.js';
import { afterChange } from './validation.js';

export interface WriteOptions {
  /** Consecutive writes that are typed into one place are one step to undo. */
  readonly typedInto?: object | undefined;
  readonly validate?: boolean | undefined;
  /** For an operation on a list, which knows where each row came from. */
  readonly origins?: Origins;
}

/** Writes one place, and brings the rows, the history and the errors in line with it. */
export function writeValue(
  model: Model,
  target: Place,
  value: unknown,
  options: WriteOptions = {},
): void {
  if (!target.attached) return;
  const previous = model.values;
  const next = target.lens.set(value, previous);
  const revision: Revision = { values: previous, rows: new Map() };
  const changed = new Set<Place>();

  const replace = (place: Place, before: unknown, after: unknown): void => {
    changed.add(place);
    for (const view of place.views) changed.add(view);
    model.changed(place);
    model.note(place, NO_TEXT);
    const key = isObject(before) && model.keys.get(before);
    if (key && isObject(after) && !model.keys.has(after)) model.keys.set(after, key);
  };

  const descend = (place: Place, before: unknown, after: unknown, given?: Origins): void => {
    if (Object.is(before, after)) return;
    replace(place, before, after);
    let origins: Origins | undefined;
    if (Array.isArray(before) && (given ?? place.children.size > 0)) {
      origins = given ?? guessOrigins(before, Array.isArray(after) ? after : []);
      revision.rows.set(place, place.children);
      for (const moved of moveRows(place, before.length, origins)) model.restamp(moved);
    }
    place.children.forEach((child, key) => {
      const oldKey = typeof key === 'number' ? (origins?.[key] ?? child.key) : key;
      descend(child, fromPath([oldKey]).get(before), fromPath([child.key]).get(after));
    });
  };

  model.batch(() => {
    model.note(target, NO_TEXT);
    if (next === previous) return;
    model.values = next;
    for (const above of target.lineage.slice(1))
      replace(above, above.valueIn(previous), above.valueIn(next));
    descend(target, target.valueIn(previous), value, options.origins);
    remember(model, revision, options.typedInto);
    afterChange(model, changed, options.validate ?? true, !!options.origins);
  });
}
