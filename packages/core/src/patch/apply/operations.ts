// The six operations, as section 4 of RFC 6902 has them. Each checks the members that it needs, and
// looks at no other.
import { refuse } from '../../errors/refuse.js';
import { show } from '../../errors/show.js';
import { isObject, type Keyed } from '../../model/values.js';
import { assertNoCycle } from '../../json/cycles.js';
import { isJsonEqual } from '../../json/equality.js';
import type { PatchOperation } from '../operation.js';
import { parsePointer, shortened } from '../pointer.js';
import { addAt, hasFields, removeAt, replaceAt, settled, type Draft } from './draft.js';
import { placeAt, refuseAt, type Place } from './place.js';
import { share } from './share.js';

/** Runs one operation. `path` is its pointer, already parsed. */
type Run = (draft: Draft, path: readonly string[], operation: Keyed) => void;

function valueOf(draft: Draft, { value }: Keyed): unknown {
  if (value === undefined) refuse('a "value"', value);
  assertNoCycle(value, draft.acyclic);
  return value;
}

/** A key that holds `undefined` has nothing that could go elsewhere. */
function originAt(draft: Draft, from: readonly string[]): Place {
  const place = placeAt(draft, from, 'existing');
  return place.value === undefined ? refuseAt(place.route, 'a value', undefined) : place;
}

function add(draft: Draft, path: readonly string[], value: unknown): void {
  const place = placeAt(draft, path, 'new');
  const inserts = typeof place.route.at(-1) === 'number';
  if (inserts || !Object.is(place.value, value)) addAt(draft, place.route, value);
}

export const OPERATIONS: Readonly<Record<PatchOperation['op'], Run>> = {
  add(draft, path, operation) {
    add(draft, path, valueOf(draft, operation));
  },

  remove(draft, path) {
    removeAt(draft, placeAt(draft, path, 'existing').route);
  },

  replace(draft, path, operation) {
    const value = valueOf(draft, operation);
    const place = placeAt(draft, path, 'existing');
    if (!Object.is(place.value, value)) replaceAt(draft, place.route, value);
  },

  move(draft, path, operation) {
    const from = parsePointer(operation.from, 'from');
    const { route, value } = originAt(draft, from);
    if (from.every((token, depth) => token === path[depth])) {
      if (from.length === path.length) return;
      refuse('a "from" that is not above its "path"', operation.from);
    }
    removeAt(draft, route);
    add(draft, path, value);
  },

  copy(draft, path, operation) {
    const { value } = originAt(draft, parsePointer(operation.from, 'from'));
    share(draft, settled(draft, value));
    add(draft, path, value);
  },

  test(draft, path, operation) {
    const expected = valueOf(draft, operation);
    const { route, value } = placeAt(draft, path, 'existing');
    if (isJsonEqual(expected, settled(draft, value), hasFields)) return;
    refuseAt(
      route,
      isObject(expected) ? `an equal ${show(expected)}` : shortened(show(expected)),
      value,
    );
  },
};
