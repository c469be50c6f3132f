import { MANY } from '../engine/flags.js';
import { operations } from '../engine/operations.js';
import type { Change, Steps } from '../engine/step.js';
import { flagsOf, stepsOf } from '../engine/steps-of.js';
import { callable, refuse } from '../errors/refuse.js';
import { parsePath } from '../path/parse.js';
import { makeStep } from '../steps/table.js';
import { batch, type Subscriber } from './delivery.js';
import { spotAt, valueOf, type Spot } from './spot.js';
import type { Focus } from './types.js';

/** What a Focus needs of its store. */
export interface Store {
  readonly write: (update: Change, path: readonly unknown[]) => void;
  readonly subscribe: (path: readonly unknown[], subscriber: Subscriber) => () => void;
}

type Comparator = (previous: never, next: never) => boolean;

const focuses = new WeakMap<Spot, Focus<unknown>>();

function stepsFrom(way: unknown): Steps {
  const expected = 'a path or optic with one focus at most';
  const steps = typeof way === 'string' ? parsePath(way) : stepsOf(way, 'focus', 0, expected);
  return flagsOf(steps) & MANY ? refuse(expected, way, 'focus') : steps;
}

function reflect(
  store: Store,
  spot: Spot,
  listener: (value: unknown) => void,
  comparator?: Comparator,
): () => void {
  callable(listener, 'reflect');
  let last = valueOf(spot);
  let active = true;
  const unsubscribe = store.subscribe(spot.path, () => {
    if (!active) return;
    const next = valueOf(spot);
    // A comparator is spared the `undefined` of a row that has gone.
    if (
      Object.is(last, next) ||
      (last != null && next != null && comparator?.(last as never, next as never))
    )
      return;
    listener((last = next));
  });
  return () => {
    if (active) unsubscribe();
    active = false;
  };
}

export function focusOf(store: Store, spot: Spot): Focus<unknown> {
  const known = focuses.get(spot);
  if (known) return known;

  const writer = (operation: 'set' | 'modify', name: string) => {
    let run: ReturnType<typeof operations.set> | undefined;
    return (argument: unknown): void => {
      run ??= operations[operation](spot.steps, name);
      store.write(run(argument as never) as Change, spot.path);
    };
  };
  const focus: Focus<unknown> = {
    get: () => valueOf(spot),
    set: writer('set', 'set'),
    update: writer('modify', 'update'),
    using: (key) => focusOf(store, spotAt(spot, [makeStep('prop', key)])),
    focus: (way: unknown) => focusOf(store, spotAt(spot, stepsFrom(way))) as never,
    reflect: (listener, comparator) => reflect(store, spot, listener, comparator),
    batch,
  };
  focuses.set(spot, focus);
  return focus;
}
