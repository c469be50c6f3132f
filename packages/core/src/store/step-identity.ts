import { isObject } from '../data/shape.js';
import { stepsIn, type Step } from '../engine/step.js';

const objectIds = new WeakMap<object, number>();
const symbolIds = new Map<symbol, number>();
let lastId = 0;

function idIn<Key>(
  ids: { get(key: Key): number | undefined; set(key: Key, id: number): unknown },
  key: Key,
): string {
  if (!ids.get(key)) ids.set(key, ++lastId);
  return `#${ids.get(key) as number}`;
}

function argumentId(arg: unknown): string {
  if (typeof arg === 'symbol') return idIn(symbolIds, arg);
  if (isObject(arg)) return idIn(objectIds, arg);
  return typeof arg === 'string' ? JSON.stringify(arg) : `${typeof arg}:${String(arg)}`;
}

/** Text that is equal for two steps only if they do the same. Functions count by identity. */
export function stepId({ name, args }: Step): string {
  const parts =
    name === 'reshape'
      ? Object.entries(args[0] as object).map(
          ([field, part]) => `${argumentId(field)}=${String(stepsIn(part)?.map(stepId))}`,
        )
      : args.map(argumentId);
  return `${name}(${String(parts)})`;
}
