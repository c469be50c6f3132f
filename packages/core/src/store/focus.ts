import { refuseArgument, requireFunction } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { ANY_KIND, can, SINGLE } from '../model/kinds.js';
import type { Change, Steps } from '../model/step.js';
import { OPERATIONS, type Updater, type Writer } from '../optic/operations.js';
import { prop } from '../steps/prop.js';
import { stepsOfPath } from '../steps/table.js';
import { batch, type Subscriber } from './delivery.js';
import { spotAt, valueOf, type Spot } from './spot.js';
import type { Focus } from './types.js';

/** What a Focus needs of its store. */
export interface Store {
  readonly write: (update: Updater, path: readonly unknown[]) => void;
  readonly subscribe: (path: readonly unknown[], subscriber: Subscriber) => () => void;
}

type AnyFocus = Focus<unknown>;
type Comparator = Parameters<AnyFocus['reflect']>[1];

const focuses = new WeakMap<Spot, AnyFocus>();

function stepsFrom(way: unknown): Steps {
  const expected = 'a path or optic with one focus at most';
  const steps =
    typeof way === 'string' ? stepsOfPath(way) : requireOptic('focus', way, ANY_KIND, expected);
  return can(steps, SINGLE) ? steps : refuseArgument('focus', expected, way);
}

function isUnchanged(previous: unknown, next: unknown, comparator: Comparator): boolean {
  if (Object.is(previous, next)) return true;
  // A comparator is spared the `undefined` of a row that has gone.
  return previous != null && next != null && Boolean(comparator?.(previous, next));
}

function reflect(
  store: Store,
  spot: Spot,
  listener: (value: unknown) => void,
  comparator: Comparator,
): () => void {
  requireFunction('reflect', listener);
  let reported = valueOf(spot);
  let active = true;
  const unsubscribe = store.subscribe(spot.path, () => {
    if (!active) return;
    const value = valueOf(spot);
    if (isUnchanged(reported, value, comparator)) return;
    reported = value;
    listener(value);
  });
  return () => {
    if (active) unsubscribe();
    active = false;
  };
}

function createFocus(store: Store, spot: Spot): AnyFocus {
  // Most focuses are never written, so the operations are bound on first use.
  let set: Writer<unknown> | undefined;
  let modify: Writer<Change> | undefined;
  const deeper = (steps: Steps): AnyFocus => focusOf(store, spotAt(spot, steps));
  return {
    get: () => valueOf(spot),
    set(value) {
      set ??= OPERATIONS.set(spot.steps, 'set');
      store.write(set(value) as Updater, spot.path);
    },
    update(change) {
      modify ??= OPERATIONS.modify(spot.steps, 'update');
      store.write(modify(change) as Updater, spot.path);
    },
    using: (key) => deeper([prop(key)]),
    focus: (way: unknown) => deeper(stepsFrom(way)) as never,
    reflect: (listener, comparator) => reflect(store, spot, listener, comparator),
    batch,
  };
}

/** The one Focus of a spot. */
export function focusOf(store: Store, spot: Spot): AnyFocus {
  const focus = focuses.get(spot) ?? createFocus(store, spot);
  focuses.set(spot, focus);
  return focus;
}
