// A tab reads from its own copy of `localStorage`, which can be behind, so it may save over text
// that it never saw. Each text therefore says whose saves it holds, and a page redoes those of its
// own that are missing.
import { sharing } from '../sharing.js';
import type { Writers } from './format.js';
import { merge } from './merge.js';

interface Save {
  readonly revision: number;
  readonly before: unknown;
  readonly after: unknown;
}

/** Every load of a page is a new writer, so a text names only the latest. */
const MAX_WRITERS = 8;
const MAX_SAVES = 50;

export class OwnSaves {
  readonly #writer = `w${Math.random().toString(36).slice(2, 10)}`;
  #revision = 0;
  #saves: Save[] = [];

  /** The writers of the text that replaces one with these. */
  sign(writers: Writers = {}): Writers {
    this.#revision = Math.max(this.#revision, ...Object.values(writers)) + 1;
    const all = Object.entries({ ...writers, [this.#writer]: this.#revision });
    return Object.fromEntries(all.sort(([, a], [, b]) => a - b).slice(-MAX_WRITERS));
  }

  /** Notes that the text which was last signed has been saved. */
  add(before: unknown, after: unknown): void {
    // A save that only redid others is not missed itself, or three tabs would outdo one another for ever.
    if (Object.is(before, after)) return;
    const saves = [...this.#saves, { revision: this.#revision, before, after }];
    const [first, second, ...later] = saves;
    const isFull = first && second && saves.length > MAX_SAVES;
    this.#saves = isFull ? [{ ...second, before: first.before }, ...later] : saves;
  }

  forget(): void {
    this.#saves = [];
  }

  missingFrom(writers: Writers | undefined): Save[] {
    const held = this.#lastHeldBy(writers);
    return this.#saves.filter(({ revision }) => revision > held);
  }

  #lastHeldBy(writers: Writers | undefined): number {
    // Text that no page has signed was put there on purpose.
    if (!writers) return Infinity;
    const revisions = Object.values(writers);
    const lastUnnamed = revisions.length < MAX_WRITERS ? 0 : Math.min(...revisions);
    return writers[this.#writer] ?? lastUnnamed;
  }
}

/** The value with the changes of some saves made again. */
export const redone = (saves: readonly Save[], value: unknown, onConflict: () => void): unknown =>
  saves.reduce(
    (theirs, { before, after }) => merge(before, after, sharing(before, theirs), onConflict),
    value,
  );
