import { refuseArgument } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { ANY_KIND, can, SINGLE } from '../model/kinds.js';
import { orUndefined } from '../model/markers.js';
import type { Steps } from '../model/step.js';
import { prop } from '../steps/prop.js';
import { stepsOfPath } from '../steps/table.js';
import { batch } from './delivery.js';
import { reflect, watchedBy } from './read-focus.js';
import type { Spot } from './spot.js';
import type { Focus } from './types.js';
import { remove, set, update } from './write.js';

type AnyFocus = Focus<unknown>;

const focuses = new WeakMap<Spot, AnyFocus>();

function stepsFrom(way: unknown): Steps {
  const expected = 'a path or optic with one focus at most';
  const steps =
    typeof way === 'string' ? stepsOfPath(way) : requireOptic('focus', way, ANY_KIND, expected);
  return can(steps, SINGLE) ? steps : refuseArgument('focus', expected, way);
}

const createFocus = (spot: Spot): AnyFocus => ({
  get: () => orUndefined(spot.read()),
  set: (value) => set(spot, value),
  update: (change) => update(spot, change),
  remove: () => remove(spot),
  using: (key) => focusOf(spot.at([prop(key)])),
  focus: (way: unknown) => focusOf(spot.at(stepsFrom(way))) as never,
  reflect: (listener, comparator) => reflect(spot, listener, comparator),
  batch,
});

/** The one Focus of a spot. */
export function focusOf(spot: Spot): AnyFocus {
  let focus = focuses.get(spot);
  if (!focus) {
    focus = createFocus(spot);
    focuses.set(spot, focus);
    watchedBy.set(focus, spot);
  }
  return focus;
}
