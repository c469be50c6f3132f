import { digitsToIndex } from '@optics/internal';
import type { FormNode } from './node.js';

/** Stands for `[*]`: any row, or any key. */
export const ANY_KEY = null;

export type Pattern = readonly unknown[];

/** A set of paths that may have `[*]` in them. */
export class PathPatterns {
  readonly #byText = new Map<string, Pattern>();

  get all(): Pattern[] {
    return [...this.#byText.values()];
  }

  /** Adds the path of a node, in whichever row. For a reshaped field, that is the path of its source. */
  addEveryRowOf(node: FormNode): void {
    const pattern = node.lineage
      .reverse()
      .slice(1)
      .filter(({ key }) => typeof key !== 'symbol')
      .map(({ key, isRow }) => (isRow ? ANY_KEY : digitsToIndex(key)));
    this.add(pattern);
  }

  add(pattern: Pattern): void {
    this.#byText.set(pattern.map(String).join('.'), pattern);
  }
}
