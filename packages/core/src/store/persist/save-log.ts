// A tab may save over text that it never saw, since no storage has a lock. So each text says whose
// saves it holds, and a page makes again, in order, those it has seen that a text lacks.
import type { Change } from '../../merge/merge.js';
import type { Writers } from './format.js';

/** One writer's saves, after one revision and up to another. */
interface Span {
  readonly writer: string;
  readonly from: number;
  readonly to: number;
}

/** A save of this page, or all that one read has brought. */
interface Entry extends Change<unknown> {
  readonly spans: readonly Span[];
  readonly isOwn: boolean;
}

/** Every load of a page is a new writer, so a text names only the latest. */
const MAX_WRITERS = 8;
const MAX_ENTRIES = 50;

function withSpans(writers: Writers, spans: readonly Span[]): Writers {
  const added = Object.fromEntries(spans.map(({ writer, to }) => [writer, to]));
  const all = Object.entries({ ...writers, ...added });
  return Object.fromEntries(all.sort(([, a], [, b]) => a - b).slice(-MAX_WRITERS));
}

/** A writer that later ones have pushed out of the list counts as held. */
function lastHeld(writers: Writers, writer: string): number {
  const revisions = Object.values(writers);
  return writers[writer] ?? (revisions.length < MAX_WRITERS ? 0 : Math.min(...revisions));
}

/** What a read brought cannot be taken apart. If a text has some of it, the writers see to the rest. */
function isMissing({ spans, isOwn }: Entry, writers: Writers): boolean {
  return spans.every(({ writer, from, to }) => {
    const held = lastHeld(writers, writer);
    return held < to && (isOwn || (held >= from && (writers[writer] ?? 0) <= from));
  });
}

export class SaveLog {
  readonly #writer = `w${Math.random().toString(36).slice(2, 10)}`;
  #revision = 0;
  /** The last revision that the storage has said it took. */
  #confirmed = 0;
  #entries: Entry[] = [];
  /** The saves that this page's value holds. */
  writers: Writers = {};

  /** The writers of a text with one more save of this page. */
  get nextWriters(): Writers {
    return withSpans(this.writers, [this.#nextSpan()]);
  }

  /** Notes a save before it is written, because one that fails may have been stored all the same. */
  addOwn(change: Change<unknown>): void {
    const span = this.#nextSpan();
    this.#revision = span.to;
    this.writers = withSpans(this.writers, [span]);
    this.#add({ ...change, spans: [span], isOwn: true });
  }

  confirm(): void {
    this.#confirmed = this.#revision;
  }

  /** The changes that a text lacks, and its writers once it has them. */
  missingFrom(given: Writers | undefined): { changes: Change<unknown>[]; writers: Writers } {
    // Text that no page has signed was put there on purpose, in place of all that was stored.
    let writers = given ?? { ...this.writers, [this.#writer]: this.#confirmed };
    const changes: Change<unknown>[] = [];
    for (const entry of this.#entries) {
      if (!isMissing(entry, writers) || (!given && !entry.isOwn)) continue;
      writers = withSpans(writers, entry.spans);
      if (!Object.is(entry.before, entry.after)) changes.push(entry);
    }
    return { changes, writers: given ? writers : this.writers };
  }

  /** Notes what a read has brought. */
  addRead(change: Change<unknown>, writers: Writers): void {
    const known = this.writers;
    const spans = Object.entries(writers)
      .map(([writer, to]) => ({ writer, from: known[writer] ?? 0, to }))
      .filter(({ from, to }) => to > from);
    // Made again, a change that has lost some saves would take them from another text too.
    const hasLostSaves = Object.entries(known).some(([name, at]) => lastHeld(writers, name) < at);
    if (spans.length > 0 && !hasLostSaves) this.#add({ ...change, spans, isOwn: false });
    this.writers = writers;
  }

  /** The writers stay, so that the next text tells other pages not to make their saves again. */
  forget(): void {
    this.#entries = [];
  }

  #nextSpan(): Span {
    const to = Math.max(this.#revision, ...Object.values(this.writers)) + 1;
    return { writer: this.#writer, from: this.#revision, to };
  }

  /** A full log drops the oldest of the others' saves, and joins the oldest of its own. */
  #add(entry: Entry): void {
    const entries = this.#entries;
    if (entries.push(entry) <= MAX_ENTRIES) return;
    const [first, second] = entries as [Entry, Entry];
    if (!first.isOwn) entries.shift();
    else if (second.isOwn) entries.splice(0, 2, { ...second, before: first.before });
    else entries.splice(1, 1);
  }
}
