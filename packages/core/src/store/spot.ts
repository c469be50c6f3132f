import { isObject } from '../data/shape.js';
import { FIXED, SELECTS } from '../engine/flags.js';
import { visitFrom } from '../engine/read.js';
import { identity, NONE, stepsIn, type Change, type Step, type Steps } from '../engine/step.js';
import { inContext } from '../errors/in-context.js';
import { guarded } from '../steps/guarded.js';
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
  readonly children: Map<string, WeakRef<Spot>>;
}

const forgetting = /* @__PURE__ */ new FinalizationRegistry<[Spot['children'], string]>(
  ([children, id]) => {
    if (!children.get(id)?.deref()) children.delete(id);
  },
);

const needsParent = ({ flags, name }: Step): boolean =>
  Boolean(flags & SELECTS) || name === 'atOrElse' || name === 'pick' || name === 'reshape';

/** A function of the user's may want `undefined`, or may have been written for a row that has gone. */
const sparing = (step: Step): Step => ({
  ...step,
  read(source) {
    try {
      return step.read(source);
    } catch (error) {
      if (source === undefined) return NONE;
      throw error;
    }
  },
});

const sameParts = (a: unknown, b: unknown): boolean =>
  isObject(a) &&
  isObject(b) &&
  Reflect.ownKeys(a).length === Reflect.ownKeys(b).length &&
  Reflect.ownKeys(a).every((key) => Object.hasOwn(b, key) && Object.is(a[key], b[key]));

/** Makes `reshape` out of the spots of its parts, so that nested ones keep their identity too. */
function partsReader(parent: Spot, parts: object): Change {
  const spots = Object.entries(parts).map(
    ([name, part]) => [name, spotAt(parent, stepsIn(part) as Steps)] as const,
  );
  return () => Object.fromEntries(spots.map(([name, spot]) => [name, valueOf(spot)]));
}

function readerOf(parent: Spot, step: Step, steps: Steps): Spot['read'] {
  const compute: Change =
    step.name === 'reshape'
      ? partsReader(parent, step.args[0] as object)
      : (input) => visitFrom([step], '', identity, () => NONE, 0, input);
  const gathers = step.name === 'pick' || step.name === 'reshape';
  let last: { input: unknown; output: unknown } | undefined;
  return () => {
    const input = parent.read();
    if (input === NONE || (needsParent(step) && !isObject(input))) return NONE;
    if (last && Object.is(input, last.input)) return last.output;
    try {
      const output = compute(input);
      // A stored value needs no memory, which would only keep old state alive.
      if (step.flags & FIXED) return output;
      last = { input, output: gathers && sameParts(output, last?.output) ? last?.output : output };
      return last.output;
    } catch (error) {
      throw inContext(error, steps, steps.length - 1, 'get');
    }
  };
}

function childOf(parent: Spot, step: Step): Spot {
  const id = stepId(step);
  const known = parent.children.get(id)?.deref();
  if (known) return known;

  const own = needsParent(step) ? guarded(step, isObject) : sparing(step);
  const steps = [...parent.steps, own];
  // What `narrow` decides can depend on a sibling of the keys after it.
  const exact = parent.exact && Boolean(step.flags & FIXED) && step.name !== 'narrow';
  const path = exact && step.flags & SELECTS ? [...parent.path, step.args[0]] : parent.path;
  const spot: Spot = {
    steps,
    path,
    exact,
    read: readerOf(parent, own, steps),
    children: new Map(),
  };
  parent.children.set(id, new WeakRef(spot));
  forgetting.register(spot, [parent.children, id]);
  return spot;
}

export const rootSpot = (read: Spot['read']): Spot => ({
  steps: [],
  path: [],
  exact: true,
  read,
  children: new Map(),
});

export const spotAt = (start: Spot, steps: Steps): Spot => steps.reduce(childOf, start);

export function valueOf(spot: Spot): unknown {
  const value = spot.read();
  return value === NONE ? undefined : value;
}
