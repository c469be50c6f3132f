import { countsFromEnd } from '../../data/entries.js';
import { TESTS } from '../../model/roles.js';
import type { SingleStep } from '../../model/step.js';
import type { Access } from './access.js';
import { RowSearch } from './row-search.js';

/**
 * A path from the root of a state, as its last step and the path before that. What each read and write
 * needs is in the node itself: with thousands of paths, fetching the step from memory would take longer
 * than the write.
 */
export interface PathNode {
  /** The root has no parent, and no step. */
  readonly parent: PathNode | undefined;
  readonly step: SingleStep | undefined;
  /** The step as the optic engine runs it for a store. */
  readonly lenientStep: SingleStep;
  /** The number of steps. */
  readonly depth: number;
  /** Whether all the steps can write. */
  readonly isWritable: boolean;
  readonly access: Access | undefined;
  /** The key that the step was given, if its access takes one. */
  readonly key: unknown;
  readonly isRecordKey: boolean;
  readonly search: RowSearch | undefined;
}

/** One node for each step of a path, in order. */
function nodesTo(last: PathNode): PathNode[] {
  const nodes: PathNode[] = [];
  for (let node = last; node.parent; node = node.parent) nodes.push(node);
  return nodes.reverse();
}

export const stepsOf = (path: PathNode): SingleStep[] =>
  nodesTo(path).map((node) => node.lenientStep);

/** Gives `undefined` for a step whose focus may depend on any part of its source. */
function segmentsOfStep({ step, access, key, search }: PathNode): readonly unknown[] | undefined {
  if (search) return [search];
  if (access === 'entry' && countsFromEnd(key)) return undefined;
  // What a test decides can depend on a sibling of the keys after it, unless it only looks for null.
  return step?.role === TESTS && step.name !== 'defined' ? undefined : step?.path;
}

/** The keys and `RowSearch`es that lead towards a value, which depends only on what lies there. */
export function segmentsOf(path: PathNode): unknown[] {
  const segments: unknown[] = [];
  for (const node of nodesTo(path)) {
    const added = segmentsOfStep(node);
    if (!added) break;
    segments.push(...added);
  }
  return segments;
}

/** The segments before the first search: the keys that are the same whatever the data. */
export function fixedKeysOf(path: PathNode): unknown[] {
  const segments = segmentsOf(path);
  const firstSearch = segments.findIndex((segment) => segment instanceof RowSearch);
  return firstSearch < 0 ? segments : segments.slice(0, firstSearch);
}
