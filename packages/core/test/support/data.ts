import { deepFreeze } from '@optics/testing';
import fc from 'fast-check';

class Crate {
  describe() {
    return 'a crate';
  }
}
class Stack extends Array {}
class Registry extends Map {}

const MARK = Symbol('mark');
export const KEYS = ['a', 'b', 'c', 'x.y', '0', '__proto__', 'constructor', 'toString'];

const leaf = fc.constantFrom(0, -0, 1, 2, 3, NaN, 'p', 'q', '', true, null, undefined);
const key = fc.constantFrom(...KEYS);

const { data } = fc.letrec((tie) => {
  const list = fc.array(tie('data'), { maxLength: 4 });
  const entries = fc.array(fc.tuple(key, tie('data')), { maxLength: 4 });
  const record = entries.map((pairs) => Object.fromEntries(pairs));
  return {
    data: fc.oneof({ maxDepth: 4 }, leaf, tie('container'), tie('container')),
    container: fc.oneof(
      list,
      list.map((items) => Stack.from(items)),
      fc.sparseArray(tie('data'), { maxLength: 5, maxNumElements: 3 }),
      record,
      record.map((fields) => ({ ...fields, [MARK]: 1 })),
      record.map((fields) => Object.setPrototypeOf({ ...fields }, null)),
      record.map((fields) => Object.setPrototypeOf({ ...fields }, Crate.prototype)),
      entries.map((pairs) => new Map(pairs)),
      entries.map((pairs) => new Registry(pairs)),
      list.map((items) => new Set(items)),
    ),
  };
});

/** Frozen arrays, records, Maps, Sets and class instances, nested in one another. */
export const anyData = fc
  .record({ a: data, b: data }, { noNullPrototype: true })
  .map((root) => deepFreeze(root));

export function containerOf(value) {
  if (Array.isArray(value)) return 'array';
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  return typeof value === 'object' && value !== null ? 'record' : 'leaf';
}

const partsOf = (value) =>
  value instanceof Map || value instanceof Set
    ? [...value.entries()].map(([name, part]) => [value instanceof Set ? 'member' : name, part])
    : Reflect.ownKeys(value).map((name) => [name, value[name]]);

/**
 * Everything that rule 3 promises to keep, in a form that `toEqual` sees. Given `original`, a node
 * shared with it shows as a reference, so that identity is compared too.
 */
export function portrait(root, original?) {
  const shared = new Map();
  const index = (value) => {
    if (containerOf(value) === 'leaf' || shared.has(value)) return;
    shared.set(value, shared.size);
    for (const [, part] of partsOf(value)) index(part);
  };
  index(original);
  const draw = (value) => {
    if (containerOf(value) === 'leaf') return value;
    if (shared.has(value)) return `shared #${shared.get(value)}`;
    return {
      container: containerOf(value),
      made: Object.getPrototypeOf(value)?.constructor.name,
      parts: partsOf(value).map(([name, part]) => [name, draw(part)]),
    };
  };
  return draw(root);
}

const { ordinary } = fc.letrec((tie) => {
  const list = fc.array(tie('ordinary'), { maxLength: 4 });
  const entries = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'x.y', '0'), tie('ordinary')), {
    maxLength: 4,
  });
  return {
    ordinary: fc.oneof({ maxDepth: 4 }, leaf, tie('container'), tie('container')),
    container: fc.oneof(
      list,
      entries.map((pairs) => Object.fromEntries(pairs)),
      entries.map((pairs) => new Map(pairs)),
      list.map((items) => new Set(items)),
    ),
  };
});

/** Arrays, records, Maps and Sets with no class, holes or symbols, which immer does not keep. */
export const ordinaryData = fc.record({ a: ordinary, b: ordinary }, { noNullPrototype: true });
