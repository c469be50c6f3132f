import { isObject } from '../../data/shape.js';
import { FIXED, PRISM, SELECTS, TESTS } from '../../engine/flags.js';
import { visitFrom } from '../../engine/read.js';
import {
  behaviour,
  identity,
  NONE,
  stepsIn,
  type Change,
  type Step,
  type Steps,
} from '../../engine/step.js';
import { inContext } from '../../errors/in-context.js';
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

/** Stops a read or write under a parent that has gone. It prints as `?`. */
const guard = (exists: (source: unknown) => boolean): Step => ({
  ...behaviour(PRISM | TESTS, NONE, (source) => (exists(source) ? source : NONE)),
  name: 'defined',
  args: [],
});
const PARENT_EXISTS = /* @__PURE__ */ guard(isObject);
const ROW_EXISTS = /* @__PURE__ */ guard((row) => row !== undefined);

const needsParent = ({ flags, name }: Step): boolean =>
  Boolean(flags & SELECTS) || name === 'atOrElse' || name === 'pick' || name === 'reshape';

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
  return (input) =>
    isObject(input) ? Object.fromEntries(spots.map(([name, spot]) => [name, valueOf(spot)])) : NONE;
}

function readerOf(parent: Spot, step: Step, own: Steps, steps: Steps): Spot['read'] {
  const compute: Change =
    step.name === 'reshape'
      ? partsReader(parent, step.args[0] as object)
      : (input) => visitFrom(own, '', identity, () => NONE, 0, input);
  const gathers = step.name === 'pick' || step.name === 'reshape';
  let last: { input: unknown; output: unknown } | undefined;
  return () => {
    const input = parent.read();
    if (input === NONE) return NONE;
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

  // After an index, even a function of the user's would otherwise be handed a deleted row.
  const afterRow = typeof parent.path.at(-1) === 'number' && parent.exact && step.name !== 'orElse';
  const own = needsParent(step) ? [PARENT_EXISTS, step] : afterRow ? [ROW_EXISTS, step] : [step];
  const steps = [...parent.steps, ...own];
  // What `narrow` decides can depend on a sibling of the keys after it.
  const exact = parent.exact && Boolean(step.flags & FIXED) && step.name !== 'narrow';
  const path = exact && step.flags & SELECTS ? [...parent.path, step.args[0]] : parent.path;
  const spot: Spot = {
    steps,
    path,
    exact,
    read: readerOf(parent, step, own, steps),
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
