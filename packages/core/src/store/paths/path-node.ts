import { countsFromEnd } from '../../data/entries.js';
import { WRITES } from '../../model/kinds.js';
import { TESTS } from '../../model/roles.js';
import type { SingleStep } from '../../model/step.js';
import { isOrdinaryKey } from '../../model/values.js';
import { accessOf, type Access } from './access.js';
import { lenient } from './lenient-step.js';
import { RowSearch } from './row-search.js';

/**
 * A path from the root of a state, as its last step and the path before that. What each read and write
 * needs is in the node itself: with thousands of paths, fetching the step from memory would take longer
 * than the write.
 */
export class PathNode {
  readonly parent: PathNode | undefined;
  /** The root has none. */
  readonly step: SingleStep | undefined;
  /** The number of steps. */
  readonly depth: number;
  readonly isWritable: boolean;
  readonly access: Access | undefined;
  /** The key that the step was given, if its access takes one. */
  readonly key: unknown;
  /** Whether a record can be read and assigned under that key, with no thought of its prototype. */
  readonly isRecordKey: boolean;
  readonly search: RowSearch | undefined;
  #lenientStep: SingleStep | undefined;
  #keys: readonly unknown[] | undefined;

  constructor(parent?: PathNode, step?: SingleStep) {
    const key = step?.args[0];
    this.parent = parent;
    this.step = step;
    this.depth = parent ? parent.depth + 1 : 0;
    this.isWritable = !parent || !step || (parent.isWritable && (step.kind & WRITES) !== 0);
    this.access = step && accessOf(step);
    this.key = key;
    this.isRecordKey = typeof key === 'number' || (typeof key === 'string' && isOrdinaryKey(key));
    this.search = step && this.access === 'search' ? new RowSearch(step) : undefined;
  }

  /** The last step as the optic engine runs it for a store. The root has none. */
  get lenientStep(): SingleStep {
    return (this.#lenientStep ??= lenient(this.step as SingleStep));
  }

  /** All steps from the root. */
  get steps(): SingleStep[] {
    return nodesTo(this).map((node) => node.lenientStep);
  }

  /** The keys and `RowSearch`es that lead towards the value, which depends only on what lies there. */
  get segments(): unknown[] {
    const segments: unknown[] = [];
    for (const node of nodesTo(this)) {
      const added = segmentsOfStep(node);
      if (!added) break;
      segments.push(...added);
    }
    return segments;
  }

  /** The segments before the first search: the keys that are the same whatever the data. */
  get keys(): readonly unknown[] {
    if (this.#keys) return this.#keys;
    const { segments } = this;
    const firstSearch = segments.findIndex((segment) => segment instanceof RowSearch);
    return (this.#keys = firstSearch < 0 ? segments : segments.slice(0, firstSearch));
  }
}

/** One node for each step of a path, in order. */
function nodesTo(last: PathNode): PathNode[] {
  const nodes: PathNode[] = [];
  for (let node = last; node.parent; node = node.parent) nodes.push(node);
  return nodes.reverse();
}

/** Gives `undefined` for a step whose focus may depend on any part of its source. */
function segmentsOfStep({ step, access, key, search }: PathNode): readonly unknown[] | undefined {
  if (search) return [search];
  if (access === 'entry' && countsFromEnd(key)) return undefined;
  // What a test decides can depend on a sibling of the keys after it, unless it only looks for null.
  return step?.role === TESTS && step.name !== 'defined' ? undefined : step?.path;
}
