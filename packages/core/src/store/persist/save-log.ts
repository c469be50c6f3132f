// A tab may save over text that it never saw, since no storage has a lock. So each text says whose
// saves it holds, and a page makes again, in order, those it has seen that a text lacks.
//
// Say A adds a row, B removes it, and a stale C saves over both. B makes A's save again and then its
// own. If B had read A's save together with one that C's text has, it cannot, and its removal finds no
// row: it is deferred. When A puts the row back, the removal counts as an edit that B has yet to save.
import { followedBy, isEmptyChange, type Change } from '../../merge/change.js';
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
  /** The saves that `before` holds. */
  readonly builtOn: Writers;
}

/** The part of a save that had no effect when it was made again. */
export interface Deferred extends Change<unknown> {
  /** The saves that it was built on, some of which the text lacked. */
  readonly awaited: Writers;
}

/** What a text needs. */
export interface Repair {
  /** The changes that it lacks. */
  readonly missing: readonly Change<unknown>[];
  /** Its writers once it has them. */
  readonly writers: Writers;
  /** What the missing changes were built on, if it lacked any of that when their turn came. */
  readonly awaited?: Writers | undefined;
  /** The deferred changes for which it brings back an awaited save. */
  readonly due: readonly Change<unknown>[];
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

const holdsAll = (writers: Writers, others: Writers): boolean =>
  Object.entries(others).every(([writer, revision]) => lastHeld(writers, writer) >= revision);

const spansOf = (writers: Writers, known: Writers): Span[] =>
  Object.entries(writers)
    .map(([writer, to]) => ({ writer, from: known[writer] ?? 0, to }))
    .filter(({ from, to }) => to > from);

/** Each writer at the later of its two revisions. */
const latestOf = (writers: Writers, others: Writers): Writers =>
  withSpans(writers, spansOf(others, writers));

/** As one change, a row that was removed and then restored overrules no one. */
const joined = (entries: readonly Entry[]): Change<unknown>[] =>
  entries.filter((entry) => !isEmptyChange(entry)).reduce<Change<unknown>[]>(followedBy, []);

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
  #deferred: Deferred[] = [];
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
    this.#add({ ...change, spans: [span], isOwn: true, builtOn: this.writers });
    this.writers = withSpans(this.writers, [span]);
  }

  confirm(): void {
    this.#confirmed = this.#revision;
  }

  repairOf(given: Writers | undefined): Repair {
    // Text that no page has signed was put there on purpose, in place of all that was stored.
    if (!given) {
      const unsaved = this.#ownAfter(this.#confirmed);
      return { missing: joined(unsaved), writers: this.writers, due: [] };
    }
    let writers = given;
    let awaited: Writers | undefined;
    const missing: Entry[] = [];
    for (const entry of this.#entries) {
      if (!isMissing(entry, writers)) continue;
      if (!holdsAll(writers, entry.builtOn)) awaited = latestOf(awaited ?? {}, entry.builtOn);
      writers = withSpans(writers, entry.spans);
      missing.push(entry);
    }
    const brought = spansOf(writers, this.writers);
    const due = this.#deferred.filter((deferred) =>
      brought.some(({ writer, from }) => from < (deferred.awaited[writer] ?? 0)),
    );
    return { missing: joined(missing), writers, awaited, due };
  }

  /** Whether a text, even once it is repaired, lacks saves that this page has seen. */
  isAheadOf(given: Writers | undefined): boolean {
    return !holdsAll(this.repairOf(given).writers, this.writers);
  }

  /** Notes what a read has brought, after its repair, and what the repair could not do. */
  addRead(change: Change<unknown>, writers: Writers, deferred: readonly Deferred[]): void {
    const builtOn = this.writers;
    const spans = spansOf(writers, builtOn);
    // Made again, a change that has lost some saves would take them from another text too.
    if (spans.length > 0 && holdsAll(writers, builtOn))
      this.#add({ ...change, spans, isOwn: false, builtOn });
    this.writers = writers;
    this.#deferred = [...this.#deferred, ...deferred]
      .filter((part) => !holdsAll(writers, part.awaited))
      .slice(-MAX_ENTRIES);
  }

  /** The writers stay, so that the next text tells other pages not to make their saves again. */
  forget(): void {
    this.#entries = [];
    this.#deferred = [];
  }

  #ownAfter(revision: number): Entry[] {
    return this.#entries.filter(
      ({ isOwn, spans }) => isOwn && spans.some(({ to }) => to > revision),
    );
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
