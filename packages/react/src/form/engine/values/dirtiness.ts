// Whether a whole form differs from its defaults. It goes by content and position, since a list whose
// rows have only moved is a change to save. Each edit costs a look at the edited node alone.
import { sameData } from '@optics/core/keys';
import { digitsToIndex, type Keyed } from '@optics/internal';
import type { FormNode } from '../tree/node.js';
import { isPlainContainer, readKey } from '../tree/paths.js';
import { keysOfBoth } from './changes.js';
import type { Applied } from './patch.js';
import type { RowEdit } from './row-edits.js';

/** How far a container has been compared with a default. Any key that is not named here is equal. */
interface Comparison {
  readonly defaults: Keyed;
  readonly differing: Set<unknown>;
  readonly unchecked: Set<unknown>;
  /** For a list, the rows from this index on are unchecked too. */
  uncheckedFrom: number;
}

function forget(comparison: Comparison, key: unknown): void {
  comparison.differing.delete(key);
  comparison.unchecked.add(key);
}

function forgetRows(comparison: Comparison, edit: RowEdit): void {
  if (edit.type === 'swap') {
    forget(comparison, edit.from);
    forget(comparison, edit.to);
    return;
  }
  const start = edit.type === 'splice' ? edit.start : Math.min(edit.from, edit.to);
  comparison.uncheckedFrom = Math.min(comparison.uncheckedFrom, start);
  for (const index of comparison.differing) forget(comparison, index);
}

export class Dirtiness {
  readonly #comparisons = new WeakMap<FormNode, Comparison>();

  differs(node: FormNode, defaults: unknown): boolean {
    if (!node.isContainer || !isPlainContainer(defaults)) return !sameData(node.value, defaults);
    if (Array.isArray(defaults) ? !node.isList || node.length !== defaults.length : node.isList)
      return true;

    const comparison = this.#comparisonOf(node, defaults);
    const { differing, unchecked } = comparison;
    const check = (key: unknown): void => {
      const [child, part] = [node.findChild(key), readKey(defaults, key)];
      if (child ? this.differs(child, part) : !sameData(node.read(key), part)) differing.add(key);
    };
    // One difference is enough, so the rest waits until that one has gone.
    for (const key of unchecked) {
      if (differing.size > 0) break;
      unchecked.delete(key);
      check(key);
    }
    while (differing.size === 0 && comparison.uncheckedFrom < node.length)
      check(comparison.uncheckedFrom++);
    return differing.size > 0;
  }

  /** Forgets what a patch has made uncertain. */
  follow({ changed, inverse }: Applied): void {
    const { lineage } = inverse.node;
    const above = new Set(lineage.slice(1));
    const list = this.#comparisons.get(inverse.node);
    if ('edit' in inverse && list) forgetRows(list, inverse.edit);
    else for (const node of changed) if (!above.has(node)) this.#comparisons.delete(node);

    for (const { parent, key } of lineage) {
      const comparison = parent && this.#comparisons.get(parent);
      if (comparison) forget(comparison, digitsToIndex(key));
    }
  }

  #comparisonOf(node: FormNode, defaults: Keyed): Comparison {
    const known = this.#comparisons.get(node);
    if (known?.defaults === defaults) return known;
    const value = node.value as Keyed;
    const keys = value === defaults ? [] : keysOfBoth(value, defaults);
    const comparison: Comparison = {
      defaults,
      differing: new Set(),
      unchecked: new Set(keys.filter((key) => value[key] !== defaults[key]).map(digitsToIndex)),
      uncheckedFrom: node.length,
    };
    this.#comparisons.set(node, comparison);
    return comparison;
  }
}
