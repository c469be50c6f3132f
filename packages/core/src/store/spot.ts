import { explainedByRead } from '../engine/reread.js';
import { NONE, orUndefined } from '../model/markers.js';
import { GATHERS, TESTS } from '../model/roles.js';
import type { Part, Read, SingleStep, Step, Steps } from '../model/step.js';
import { haveSameKeys, isObject } from '../model/values.js';
import { lenient, needsParent } from './lenient-step.js';
import { stepId } from './step-identity.js';

/** One place in a store, as a chain of steps from its root. Equal chains share one Spot. */
export interface Spot {
  /** All steps from the root, for writing. */
  readonly steps: Steps;
  /** The keys that lead towards it whatever the data. Its value depends only on what lies there. */
  readonly path: readonly unknown[];
  /** Whether `path` leads all the way. */
  readonly exact: boolean;
  /** Its value, or `NONE`. */
  readonly read: () => unknown;
  /** The whole state. */
  readonly readRoot: () => unknown;
  readonly children: Map<string, WeakRef<Spot>>;
}

/** Takes a Spot out of its parent's children once nothing else holds it. */
const forgetting = /* @__PURE__ */ new FinalizationRegistry<[Spot['children'], string]>(
  ([children, id]) => {
    if (!children.get(id)?.deref()) children.delete(id);
  },
);

const sameParts = (a: unknown, b: unknown): boolean =>
  isObject(a) &&
  isObject(b) &&
  haveSameKeys(a, b) &&
  Reflect.ownKeys(a).every((key) => Object.is(a[key], b[key]));

/** Makes `reshape` out of the spots of its parts, so that nested ones keep their identity too. */
function partsReader(parent: Spot, parts: readonly Part[]): Read {
  const spots = parts.map(([name, steps]) => [name, spotAt(parent, steps)] as const);
  return () => Object.fromEntries(spots.map(([name, spot]) => [name, valueOf(spot)]));
}

/** Gives the same output for the same input, and keeps a gathered object while its parts stay. */
function remembering(step: Step, read: Read): Read {
  let last: { input: unknown; output: unknown } | undefined;
  return (input) => {
    if (last && Object.is(input, last.input)) return last.output;
    const fresh = read(input);
    const output = step.role === GATHERS && sameParts(fresh, last?.output) ? last?.output : fresh;
    last = { input, output };
    return output;
  };
}

/** The `read` of the spot whose last step is `step`. */
function readerOf(parent: Spot, step: SingleStep, steps: Steps): Spot['read'] {
  const compute = step.parts ? partsReader(parent, step.parts) : step.read;
  // A stored value needs no memory, which would only keep old state alive.
  const read = step.path ? compute : remembering(step, compute);
  const needsObject = needsParent(step);
  return () => {
    const input = parent.read();
    if (input === NONE || (needsObject && !isObject(input))) return NONE;
    try {
      return read(input);
    } catch (error) {
      throw explainedByRead(error, steps, parent.readRoot(), 'get');
    }
  };
}

function createChild(parent: Spot, given: SingleStep): Spot {
  const step = lenient(given);
  const steps = [...parent.steps, step];
  // What a test decides can depend on a sibling of the keys after it, unless it only looks for null.
  const mayReadSiblings = step.role === TESTS && step.name !== 'defined';
  const addedKeys = parent.exact && !mayReadSiblings ? step.path : undefined;
  return {
    steps,
    path: addedKeys ? [...parent.path, ...addedKeys] : parent.path,
    exact: addedKeys !== undefined,
    read: readerOf(parent, step, steps),
    readRoot: parent.readRoot,
    children: new Map(),
  };
}

function childOf(parent: Spot, step: Step): Spot {
  const id = stepId(step);
  const known = parent.children.get(id)?.deref();
  if (known) return known;
  const child = createChild(parent, step as SingleStep);
  parent.children.set(id, new WeakRef(child));
  forgetting.register(child, [parent.children, id]);
  return child;
}

export const rootSpot = (read: Spot['read']): Spot => ({
  steps: [],
  path: [],
  exact: true,
  read,
  readRoot: read,
  children: new Map(),
});

/** The spot that some steps lead to. They must have one focus at most. */
export const spotAt = (start: Spot, steps: Steps): Spot => steps.reduce(childOf, start);

export const valueOf = (spot: Spot): unknown => orUndefined(spot.read());
