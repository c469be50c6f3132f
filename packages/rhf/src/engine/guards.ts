// A lens follows an optic by its path. These add what `at`, `entry`, `defined` and `narrow` do beyond
// that, so that they mean in a form what they mean on plain data.
import { fromPath, type AnyOptic } from '@optics/core';
import { pathRulesOf } from '@optics/core/keys';
import { hasOwn, isObject } from '@optics/internal';
import { partOf, type Path, type PlainShape, type Shape } from './shape.js';

/** The shape that an optic with a fixed path leads to. */
export function throughOptic(base: Shape, optic: AnyOptic, keys: Path): Shape {
  const upTo = (depth: number): Shape => keys.slice(0, depth).reduce(partOf, base);
  const target = upTo(keys.length);
  const rules = pathRulesOf(optic);
  if (!rules || target.kind !== 'plain') return target;
  // A reshaped value is stored nowhere, so it cannot be tested.
  const tests = rules.tests.flatMap(({ depth, passes }) => {
    const { kind, path } = upTo(depth);
    return kind === 'plain' ? [{ path, passes }] : [];
  });
  const { tests: earlier = [], signature = '' } = target.guards ?? {};
  return {
    ...target,
    guards: { ...rules, tests: [...earlier, ...tests], signature: signature + rules.signature },
  };
}

/** A parent that is missing is not tested: a write creates it. */
const passesTests = ({ path, guards }: PlainShape, values: unknown): boolean =>
  (guards?.tests ?? []).every((test) => {
    const value = fromPath(test.path).get(values);
    return (value == null && test.path.length < path.length) || test.passes(value);
  });

/** False where the optic finds nothing, though the parents are there. */
export function hasFocusIn(shape: PlainShape, values: unknown): boolean {
  const { path, guards } = shape;
  if (!guards) return true;
  if (!passesTests(shape, values)) return false;
  const parent = fromPath(path.slice(0, -1)).get(values);
  if (!isObject(parent) || fromPath(path).get(values) != null) return true;
  return !guards.skipsNullish && (!guards.skipsAbsent || hasOwn(parent, path.at(-1) ?? ''));
}

export const isRemoval = (shape: PlainShape, value: unknown): boolean =>
  value === undefined && Boolean(shape.guards?.removesUndefined);
