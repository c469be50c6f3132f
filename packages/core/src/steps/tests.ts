// Steps that stay where they are, and go on only if the value passes a test.
import { requireKey } from '../data/keys.js';
import { hasValue } from '../data/properties.js';
import { requireFunction } from '../errors/refuse.js';
import { PRISM } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import { TESTS } from '../model/roles.js';
import type { SingleStep } from '../model/step.js';

type Test = (value: unknown) => unknown;

function passing(
  name: string,
  args: readonly unknown[],
  test: Test,
  path?: readonly [],
): SingleStep {
  return {
    name,
    args,
    kind: PRISM,
    role: TESTS,
    path,
    read: (source) => (test(source) ? source : NONE),
    update: (source, next, change) => (test(source) ? next(source, change) : NONE),
  };
}

/** A test that only sharpens the type leaves the optic's path as it is. */
const SAME_PATH = [] as const;

/** Anything but `null` and `undefined`. */
export const defined = (): SingleStep =>
  passing('defined', [], (value) => value != null, SAME_PATH);

/** A value that passes the user's test. */
export function when(test: Test): SingleStep {
  requireFunction('when', test);
  return passing('when', [test], test);
}

/** One member of a union, by a type guard or by the value under a key. */
export function narrow(...args: [guard: Test] | [key: unknown, value: unknown]): SingleStep {
  if (args.length < 2) {
    const [guard] = args as [Test];
    requireFunction('narrow', guard);
    return passing('narrow', args, guard, SAME_PATH);
  }
  // The key is read as `prop` reads it, and a bad one gets the message of `prop`.
  const key = requireKey('prop', args[0]);
  return passing('narrow', args, (value) => hasValue(value, key, args[1]), SAME_PATH);
}
