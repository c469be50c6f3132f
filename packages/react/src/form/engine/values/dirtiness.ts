// Whether a whole form differs from its defaults, at the cost of one field for each keystroke.
import { sameData } from '@optics/core/keys';
import { cached, type Keyed } from '@optics/internal';
import { defaultAt, type Model } from './model.js';
import { unparsed } from './notes/notebook.js';
import { observePatches } from './operations/write.js';
import { differingKeys } from './values/changes.js';
import type { Applied } from './values/patch.js';
import { isPlainContainer } from './values/paths.js';
import type { Place } from './values/place.js';

class Differences {
  /** For a container, the keys whose parts differ from the defaults. */
  #differing = new WeakMap<Place, Set<string>>();
  #defaults: unknown;
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
    observePatches(model, (applied) => this.#follow(applied));
  }

  existAt(place: Place): boolean {
    const model = this.#model;
    if (this.#defaults !== model.defaults) {
      this.#defaults = model.defaults;
      this.#differing = new WeakMap();
    }
    const initial = defaultAt(model, place);
    const { outline } = place;
    if (!isPlainContainer(outline) || !isPlainContainer(initial))
      return !sameData(place.fullValue, initial);
    if (Array.isArray(outline) ? outline.length !== initial.length : Array.isArray(initial))
      return true;
    const compare = (): Set<string> => {
      const value = place.fullValue as Keyed;
      return new Set(value === initial ? [] : differingKeys(value, initial));
    };
    return cached(this.#differing, place, compare).size > 0;
  }

  #follow({ changed, moved, inverse }: Applied): void {
    const { lineage } = inverse.place;
    const above = new Set(lineage.slice(1));
    for (const place of changed) if (!above.has(place)) this.#differing.delete(place);
    for (const place of [...moved].flatMap((row) => row.family)) this.#differing.delete(place);

    for (const place of lineage) {
      const keys = place.parent && this.#differing.get(place.parent);
      if (keys && this.existAt(place)) keys.add(String(place.ownKey));
      else keys?.delete(String(place.ownKey));
    }
  }
}

const differences = new WeakMap<Model, Differences>();

export const isFormDirty = (model: Model): boolean =>
  cached(differences, model, () => new Differences(model)).existAt(model.root) ||
  unparsed.hasAny(model.root);
