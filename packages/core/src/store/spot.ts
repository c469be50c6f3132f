import { explainedByRead } from '../engine/reread.js';
import { NONE } from '../model/markers.js';
import { TESTS } from '../model/roles.js';
import type { Read, SingleStep, Step, Steps } from '../model/step.js';
import { isObject } from '../model/values.js';
import type { Updater } from '../optic/operations.js';
import type { Subscriber } from './delivery.js';
import { isDirect, readDirectly } from './direct.js';
import { lenient, needsParent } from './lenient-step.js';
import type { Watched } from './read-focus.js';
import { partsReader, remembering } from './remembering.js';
import { findRow, Sought } from './rows.js';
import { stepId } from './step-identity.js';

/** What a Spot needs of its store. */
export interface Store {
  readonly read: () => unknown;
  readonly write: (update: Updater, path: readonly unknown[], mayDelete: boolean) => void;
  readonly subscribe: (route: readonly unknown[], subscriber: Subscriber) => () => void;
}

/** Takes a Spot out of its parent's children once nothing else holds it. */
const forgetting = /* @__PURE__ */ new FinalizationRegistry<[Map<string, WeakRef<Spot>>, string]>(
  ([children, id]) => {
    if (!children.get(id)?.deref()) children.delete(id);
  },
);

/** One place in a store, as a chain of steps from its root. Equal chains share one Spot. */
export class Spot implements Watched {
  readonly store: Store;
  /** Whether every step only goes to a key. */
  readonly isDirect: boolean = true;
  /** The route up to its first search: the keys that are the same whatever the data. */
  readonly path: readonly unknown[] = [];
  /** All steps from the root. */
  readonly steps: Steps = [];
  /** The keys and the rows sought that lead towards it. Its value depends only on what lies there. */
  readonly #route: readonly unknown[] = [];
  /** Whether the route leads all the way. */
  readonly #isExact: boolean = true;
  readonly #readBySteps: () => unknown;
  #children: Map<string, WeakRef<Spot>> | undefined;

  /** With no parent, it is the root. */
  constructor(store: Store, below?: readonly [parent: Spot, step: SingleStep]) {
    this.store = store;
    this.#readBySteps = store.read;
    if (!below) return;

    const [parent, given] = below;
    const step = lenient(given);
    const sought = step.name === 'findBy' ? new Sought(step) : undefined;
    // What a test decides can depend on a sibling of the keys after it, unless it only looks for null.
    const mayReadSiblings = step.role === TESTS && step.name !== 'defined';
    const leg = sought ? [sought] : step.path;
    const added = parent.#isExact && !mayReadSiblings ? leg : undefined;

    this.#isExact = added !== undefined;
    this.#route = added ? parent.#route.concat(added) : parent.#route;
    this.path = this.#route.some((key) => key instanceof Sought) ? parent.path : this.#route;
    this.isDirect = parent.isDirect && isDirect(given);
    this.steps = [...parent.steps, step];
    this.#readBySteps = readerOf(parent, step, this.steps, stepReader(parent, step, sought));
  }

  read(): unknown {
    const found = this.isDirect ? readDirectly(this.store.read(), this.path) : NONE;
    return found === NONE ? this.#readBySteps() : found;
  }

  watch(subscriber: Subscriber): () => void {
    return this.store.subscribe(this.#route, subscriber);
  }

  /** The spot that some steps lead to. They must have one focus at most. */
  at(steps: Steps): Spot {
    return steps.reduce<Spot>((parent, step) => parent.#child(step), this);
  }

  #child(step: Step): Spot {
    const id = stepId(step);
    this.#children ??= new Map();
    const known = this.#children.get(id)?.deref();
    if (known) return known;
    const child = new Spot(this.store, [this, step as SingleStep]);
    this.#children.set(id, new WeakRef(child));
    forgetting.register(child, [this.#children, id]);
    return child;
  }
}

/** Goes from the value of `parent` to that of its child. */
function stepReader(parent: Spot, step: SingleStep, sought: Sought | undefined): Read {
  // A stored value needs no memory, which would only keep old state alive.
  if (sought) return (list) => findRow(list as object, sought);
  if (step.path) return step.read;
  // With a spot for each part, nested views keep their identity too.
  const parts = step.parts?.map(([name, steps]) => [name, parent.at(steps)] as const);
  return remembering(step, parts ? partsReader(parts) : step.read);
}

/** Reads the spot whose last step is `step`. */
function readerOf(parent: Spot, step: SingleStep, steps: Steps, read: Read): () => unknown {
  const needsObject = needsParent(step);
  return () => {
    const input = parent.read();
    if (input === NONE || (needsObject && !isObject(input))) return NONE;
    try {
      return read(input);
    } catch (error) {
      throw explainedByRead(error, steps, parent.store.read(), 'get');
    }
  };
}
