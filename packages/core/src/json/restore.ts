import { OBJECT, isObject, shapeOf } from '../data/shape.js';
import { MANY, PARTIAL } from '../engine/flags.js';
import { fromSteps } from '../engine/runtime-optic.js';
import type { Step, Steps } from '../engine/step.js';
import { OpticError } from '../errors/optic-error.js';
import { refuse } from '../errors/refuse.js';
import { MAX_JSON_DEPTH, MAX_STEPS } from '../limits.js';
import { creatingKey } from '../steps/creating-key.js';
import { descent } from '../steps/descent.js';
import { makeStep, type StepName } from '../steps/table.js';
import type { Lens, Prism, Traversal } from '../types/named-kinds.js';
import { assertJson } from './save.js';
import { syntaxErrorAt } from './syntax.js';

const OPERATION = 'opticFromJSON';

/** What is left of the limits. Nested optics run inside their parents, so they share them. */
interface Room {
  readonly steps: number;
  readonly levels: number;
}

type Restore = (saved: unknown, room: Room) => unknown;

const nested =
  (depth: number): Restore =>
  (saved) => {
    assertJson(saved, depth);
    return saved;
  };
const scalar = /* @__PURE__ */ nested(0);
const data = /* @__PURE__ */ nested(MAX_JSON_DEPTH);
const key: Restore = (saved, room) =>
  saved === null ? refuse('a key', saved) : scalar(saved, room);
const optic: Restore = (saved, room) => fromSteps(restoreSteps(saved, room));
const optics: Restore = (saved, room) =>
  isObject(saved) && shapeOf(saved) === OBJECT
    ? Object.fromEntries(Object.entries(saved).map(([name, part]) => [name, optic(part, room)]))
    : refuse('an object of optics', saved);

/** The arguments of each step that can be saved. `pick` takes any number of keys. */
const SIGNATURES: Readonly<Record<string, readonly Restore[]>> = {
  prop: [key],
  key: [key],
  at: [scalar],
  entry: [scalar],
  atOrElse: [key, data],
  orElse: [data],
  defined: [],
  narrow: [key, scalar],
  findBy: [key, scalar],
  each: [],
  pick: [],
  reshape: [optics],
  descendants: [optic],
};

function restoreStep(saved: unknown, room: Room): Step {
  if (!Array.isArray(saved)) refuse('a step: [name, ...arguments]', saved);
  const [name, ...given] = saved as unknown[];
  if (typeof name !== 'string' || !Object.hasOwn(SIGNATURES, name)) {
    refuse(`one of the steps ${Object.keys(SIGNATURES).join(', ')}`, name);
  }
  const signature = name === 'pick' ? given.map(() => key) : (SIGNATURES[name] ?? []);
  if (given.length !== signature.length) {
    refuse(`${signature.length} argument(s) for ${name}`, given.length);
  }
  const args = signature.map((restore, index) => restore(given[index], room));
  if (name === 'key') return creatingKey(args[0]);
  return name === 'descendants' ? descent(args[0]) : makeStep(name as StepName, ...args);
}

function restoreSteps(saved: unknown, room: Room): Steps {
  if (!isObject(saved) || saved.type !== 'optic') refuse('an object with type "optic"', saved);
  if (saved.version !== 1) refuse('version 1', saved.version);
  const { steps } = saved;
  if (!Array.isArray(steps)) refuse('an array of steps', steps);
  if (steps.length > room.steps) refuse(`at most ${MAX_STEPS} steps`, steps.length);
  if (room.levels < 0) refuse(`at most ${MAX_JSON_DEPTH} nested optics`, saved);
  const inner = { steps: room.steps - steps.length, levels: room.levels - 1 };
  return Array.from(steps, (step, position) => {
    try {
      return restoreStep(step, inner);
    } catch (error) {
      throw located(error, ` steps[${position}]`, position);
    }
  });
}

/** Puts the place in front of a refusal. Nested optics add theirs on the way out. */
function located(error: unknown, place: string, position?: number): unknown {
  if (!(error instanceof OpticError)) return error;
  const problem = error.operation ? ` ${error.message}` : error.message;
  return new OpticError(place + problem, {
    operation: place === OPERATION ? OPERATION : '',
    found: error.found,
    position: position ?? error.position ?? 0,
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const position = syntaxErrorAt(text);
    const found = text.slice(position, position + 20);
    return refuse(`JSON at position ${position}`, found, '', { position });
  }
}

const RULED_OUT = new Map([
  ['Lens', PARTIAL],
  ['Prism', MANY],
  ['Traversal', 0],
]);

/**
 * Restores what `toJSON` saved, from its text or its parsed value. The input is validated, so it
 * may come from outside. Name a `kind` to have it checked and typed; `S` and `A` are taken on trust.
 *
 * @example
 * const saved = JSON.stringify(optic<{ tags: string[] }>().focus('tags[*]'));
 * opticFromJSON(saved).getAll({ tags: ['a'] }); // => ['a']
 */
export function opticFromJSON<S = unknown, A = unknown>(json: unknown, kind: 'Lens'): Lens<S, A>;
export function opticFromJSON<S = unknown, A = unknown>(json: unknown, kind: 'Prism'): Prism<S, A>;
export function opticFromJSON<S = unknown, A = unknown>(
  json: unknown,
  kind?: 'Traversal',
): Traversal<S, A>;
export function opticFromJSON(json: unknown, kind = 'Traversal'): unknown {
  const ruledOut = RULED_OUT.get(kind) ?? refuse('"Lens", "Prism" or "Traversal"', kind, OPERATION);
  try {
    const room = { steps: MAX_STEPS, levels: MAX_JSON_DEPTH };
    const steps = restoreSteps(typeof json === 'string' ? parse(json) : json, room);
    const position = steps.findIndex((step) => step.flags & ruledOut);
    if (position >= 0) refuse(`a ${kind}`, fromSteps(steps), '', { position });
    return fromSteps(steps);
  } catch (error) {
    throw located(error, OPERATION);
  }
}
