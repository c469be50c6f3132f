import { stepsIn } from './brands.js';
import type { Step } from './step.js';
import { isObject } from './values.js';

const objectIds = /* @__PURE__ */ new WeakMap<object, number>();
const symbolIds = /* @__PURE__ */ new Map<symbol, number>();
let lastId = 0;

function idIn<Key>(
  ids: { get(key: Key): number | undefined; set(key: Key, id: number): unknown },
  key: Key,
): string {
  const id = ids.get(key) ?? ++lastId;
  ids.set(key, id);
  return `#${id}`;
}

function argumentId(arg: unknown): string {
  if (typeof arg === 'symbol') return idIn(symbolIds, arg);
  const steps = stepsIn(arg);
  if (steps) return `[${steps.map(stepId).join()}]`;
  if (isObject(arg)) return idIn(objectIds, arg);
  if (Object.is(arg, -0)) return '-0';
  return typeof arg === 'string' ? JSON.stringify(arg) : `${typeof arg}:${String(arg)}`;
}

/** Text that is equal for two steps only if they do the same. Functions count by identity. */
export function stepId({ name, args, parts }: Step): string {
  const ids = parts
    ? parts.map(([field, steps]) => `${argumentId(field)}=${steps.map(stepId).join()}`)
    : args.map(argumentId);
  return `${name}(${ids.join()})`;
}
