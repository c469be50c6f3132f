import type { Change } from '../../merge/merge.js';
import { keyAt, kindOf, partsOf } from '../../merge/parts.js';
import { MAX_STEPS } from '../../model/limits.js';

/** The keys of the one value that a change has replaced. A change of several, or of rows, has none. */
export function singlePlaceOf({ before, after }: Change<unknown>): unknown[] | undefined {
  const path: unknown[] = [];
  for (let [old, fresh] = [before, after]; path.length <= MAX_STEPS;) {
    const kind = kindOf(fresh);
    if (!kind || kind !== kindOf(old)) return (kind ?? kindOf(old)) ? undefined : path;
    const [oldParts, parts] = [partsOf(old, kind), partsOf(fresh, kind)];
    if (kind === 'set' || (kind === 'list' && oldParts.values.length !== parts.values.length))
      break;

    const [oldValues, values] = [oldParts, parts].map(
      (side) => new Map(side.values.map((value, index) => [keyAt(side, index), value])),
    ) as [Map<unknown, unknown>, Map<unknown, unknown>];
    const changed = [...new Set([...oldValues.keys(), ...values.keys()])].filter(
      (key) => !Object.is(oldValues.get(key), values.get(key)),
    );
    if (changed.length !== 1) break;
    path.push(changed[0]);
    [old, fresh] = [oldValues.get(changed[0]), values.get(changed[0])];
  }
  return undefined;
}
