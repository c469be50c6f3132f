import { sameData, type Keyed } from '@optics/internal';
import type { Applied } from './patch.js';
import { isPlainContainer, readKey } from './paths.js';
import type { Place } from './place.js';

/** The default values, and which places differ from them. A reset makes a new one. */
export class Defaults {
  /** For a container, the keys whose parts differ. With it, a keystroke compares one field. */
  readonly #differing = new WeakMap<Place, Set<string>>();

  constructor(readonly values: unknown) {}

  /** A row is compared with the default row in its position. */
  at({ parent, key }: Place): unknown {
    return parent ? readKey(this.at(parent), key) : this.values;
  }

  differsAt(place: Place): boolean {
    const initial = this.at(place);
    const { outline } = place;
    if (!isPlainContainer(outline) || !isPlainContainer(initial))
      return !sameData(place.value, initial);
    if (Array.isArray(outline) ? outline.length !== initial.length : Array.isArray(initial))
      return true;

    let keys = this.#differing.get(place);
    if (!keys) {
      keys = differingKeys(place.value as Keyed, initial);
      this.#differing.set(place, keys);
    }
    return keys.size > 0;
  }

  follow({ changed, moved, inverse }: Applied): void {
    const { lineage } = inverse.place;
    const above = new Set(lineage.slice(1));
    for (const place of changed) if (!above.has(place)) this.#differing.delete(place);
    for (const place of moved.flatMap((row) => row.subtree)) this.#differing.delete(place);

    for (const place of lineage) {
      const keys = place.parent && this.#differing.get(place.parent);
      if (keys && this.differsAt(place)) keys.add(String(place.key));
      else keys?.delete(String(place.key));
    }
  }
}

function differingKeys(value: Keyed, initial: Keyed): Set<string> {
  const keys = value === initial ? [] : [...Object.keys(value), ...Object.keys(initial)];
  return new Set(keys.filter((key) => !sameData(readKey(value, key), readKey(initial, key))));
}
