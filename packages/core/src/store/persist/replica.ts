// Keeps one value and one key of a storage in step, without overwriting what it has not taken in.
import type { OpticError } from '../../errors/optic-error.js';
import { sameData } from '../../identity/same-data.js';
import { mergeBy, revertBy } from '../../merge/merge.js';
import { sharing } from '../../merge/sharing.js';
import type { Sides } from '../../merge/types.js';
import { NONE } from '../../model/markers.js';
import { checked, NewerVersion, parseSaved, toText, valueOf, type Saved } from './format.js';
import type { LocalValue } from './local-value.js';
import { problem } from './problem.js';
import { SaveLog, type Deferred, type Repair } from './save-log.js';
import { keepForGood, keepUntilNextConflict } from './set-aside.js';
import { settled, type Task } from './task.js';
import type { AnyOptions, PersistStorage } from './types.js';

/** What the storage held when it was last read or written. */
interface Stored {
  readonly text: string | null;
  readonly emptyAt?: number | undefined;
  /** Set if the text must be copied before it is overwritten. */
  readonly setAside?: typeof keepForGood | undefined;
  /** Set if the text must not be overwritten at all. */
  readonly newer?: NewerVersion;
  /** Set if the text is of an older version, or lacks a save that this page knows of. */
  readonly isBehind?: boolean;
}

/** All that a page knows of a key. The next `persist` of the same place goes on with it. */
export interface Memory {
  readonly log: SaveLog;
  /** The value with all the saves of the log. An edit is a difference from it. */
  base: unknown;
  stored?: Stored;
  /** When a read first gave a value. A storage that has given none may simply keep nothing. */
  filledAt?: number | undefined;
}

/** An answer of `getItem`. */
export interface Reading {
  readonly text: string | null;
  /** When it was asked for, if the storage is one whose answers are never out of date. */
  readonly askedAt: number | undefined;
  /** Another tab is known to have removed the key since the last read. */
  readonly wasRemoved: boolean;
}

/** A key, its storage, and the options that it is saved with. */
export interface KeyContext {
  readonly key: string;
  readonly storage: PersistStorage;
  readonly options: AnyOptions;
  readonly report: (error: OpticError) => void;
}

export class Replica {
  local: LocalValue;
  memory: Memory;
  readonly #context: KeyContext;

  constructor(local: LocalValue, context: KeyContext, log = new SaveLog()) {
    this.local = local;
    this.memory = { log, base: NONE };
    this.#context = context;
  }

  /** Notes the first value of the place, to tell edits from it. It tells whether the place exists. */
  start(): boolean {
    const value = this.local.read();
    this.local.initial();
    if (this.memory.base === NONE) this.memory.base = value;
    return value !== NONE;
  }

  get isEdited(): boolean {
    return !Object.is(this.local.read(), this.memory.base);
  }

  /** Takes in what the storage holds. It tells whether the storage may now be written. */
  *takeIn({ text, askedAt, wasRemoved }: Reading): Task<boolean> {
    const { memory } = this;
    if (text === null) {
      // A quick storage tells of other tabs' removals. After one of its own, a page may go on editing.
      const goesOn = askedAt === undefined && !wasRemoved && this.isEdited;
      if (memory.filledAt !== undefined && !goesOn) this.#startOver(wasRemoved);
      memory.filledAt = undefined;
      if (memory.stored?.text !== null) memory.log.forget();
      const known = memory.stored?.text === null ? memory.stored : undefined;
      memory.stored = { ...known, text, emptyAt: askedAt };
      return true;
    }
    if (text === memory.stored?.text) {
      if (!memory.stored.newer && !memory.stored.setAside) memory.filledAt ??= Date.now();
      return true;
    }

    const previous = memory.stored;
    try {
      const saved = parseSaved(text, this.#context.options);
      const value = yield* valueOf(saved, this.#context.options, this.local.initial());
      if (this.local.read() === NONE) return false;
      const { emptyAt = 0 } = saved;
      const isNewLineage =
        saved.emptyAt !== previous?.emptyAt && emptyAt > (memory.filledAt ?? Infinity);
      if (isNewLineage || (wasRemoved && memory.filledAt !== undefined))
        this.#startOver(wasRemoved);
      this.#adopt(text, saved, value);
    } catch (error) {
      if (memory.stored !== previous) {
        this.fail('restored the value, but a listener threw', error);
        return true;
      }
      const guard = error instanceof NewerVersion ? { newer: error } : { setAside: keepForGood };
      memory.stored = { text, ...guard };
      this.fail('could not open what is stored', error, text);
    }
    return true;
  }

  /** Saves the value, if the storage lacks any of it. It tells whether it did. */
  *save(): Task<boolean> {
    const { key, storage, options } = this.#context;
    const { memory, isEdited } = this;
    const { stored, log, base } = memory;
    const value = this.local.read();
    if (!stored || value === NONE || !(isEdited || stored.isBehind)) return false;
    try {
      if (stored.newer) throw stored.newer;
      const { emptyAt } = stored;
      const writers = isEdited ? log.nextWriters : log.writers;
      const text = toText(value, { writers, emptyAt }, options);
      // The next load would refuse all of it.
      yield* checked(value, options);
      if (stored.setAside) yield* stored.setAside(storage, key, stored.text as string);
      if (this.local.read() === NONE) return false;

      if (isEdited) log.addOwn({ before: base, after: value });
      memory.base = value;
      memory.stored = { text: stored.text, emptyAt, isBehind: true };
      yield* settled(storage.setItem(key, text));
      memory.stored = { text, emptyAt };
      log.confirm();
      return true;
    } catch (error) {
      this.fail(stored.newer ? 'will not save over what is stored' : 'could not save', error);
      return false;
    }
  }

  /** Gives the merged value, in which stored rows come before those added here. */
  merged(sides: Sides, onConflict?: () => void): unknown {
    // A merge would keep this page's order of keys, and what was stored must open as it is.
    if (Object.is(sides.mine, sides.base)) return sides.theirs;
    const { value, conflicts } = mergeBy(sides, this.#context.options.rowKeys, {
      theirsFirst: true,
    });
    if (conflicts.length > 0) onConflict?.();
    return value;
  }

  fail(what: string, cause: unknown, found?: unknown): void {
    this.#context.report(problem(this.#context.key, what, cause, found));
  }

  /**
   * The key was removed, as on signing out, and nothing of the old value may be saved again. Unless the
   * removal is `isRecent`, an unsaved edit may have come after it, and stays if it needs no old data.
   */
  #startOver(isRecent: boolean): void {
    const { memory, local } = this;
    const [initial, edited] = [local.initial(), local.read()];
    const sides = { base: memory.base, mine: initial, theirs: isRecent ? memory.base : edited };
    const { value, conflicts } = mergeBy(sides, this.#context.options.rowKeys, {
      myRemovalsStand: true,
    });
    local.restore(value, 'switch', () => {
      memory.log.forget();
      memory.base = Object.is(value, initial) ? local.read() : initial;
      memory.stored = { text: null };
      memory.filledAt = undefined;
    });
    if (conflicts.length > 0)
      this.fail('dropped an edit of data that has been removed', undefined, edited);
  }

  /** Makes the missing changes again. `deferred` has the parts of them that found nothing to change. */
  #repaired(
    value: unknown,
    { missing, awaited }: Repair,
    onConflict: () => void,
  ): { whole: unknown; deferred: Deferred[] } {
    const deferred: Deferred[] = [];
    let whole = value;
    for (const { before, after } of missing) {
      const found = whole;
      whole = this.merged({ base: before, mine: after, theirs: found }, onConflict);
      if (!awaited) continue;
      const withEffects = this.merged({ base: found, mine: whole, theirs: before });
      deferred.push({ before: withEffects, after, awaited });
    }
    return { whole, deferred };
  }

  #adopt(text: string, saved: Saved, value: unknown): void {
    const { memory, local } = this;
    const { log } = memory;
    // An edit of something that the text lacks has to be remembered until that is back.
    if (this.isEdited && log.isAheadOf(saved.writers)) {
      log.addOwn({ before: memory.base, after: local.read() });
      memory.base = local.read();
    }
    const { base } = memory;
    const { rowKeys, version = 0 } = this.#context.options;
    const isFirst = !memory.stored;
    let setAside = undefined as Stored['setAside'];
    const onConflict = (): void => {
      setAside = isFirst ? keepForGood : keepUntilNextConflict;
    };

    const repair = log.repairOf(saved.writers);
    const { whole, deferred } = this.#repaired(value, repair, onConflict);
    const theirs = sharing(base, whole, { rowKeys });
    // Taken out of the base, the changes that are due count as this page's unsaved edits.
    const editedFrom = repair.due.reduceRight((now, due) => revertBy(due, now, rowKeys), base);
    const merged = this.merged({ base: editedFrom, mine: local.read(), theirs }, onConflict);

    local.restore(merged, isFirst ? 'load' : 'edit', () => {
      const isBehind = repair.missing.length > 0 || saved.dataVersion < version;
      memory.stored = { text, emptyAt: saved.emptyAt, setAside, isBehind };
      // A view such as `pick` does not give back the very object that it was given.
      memory.base = sameData(merged, theirs) ? local.read() : theirs;
      memory.filledAt ??= Date.now();
      log.addRead({ before: base, after: memory.base }, repair.writers, deferred);
    });
    if (setAside) {
      const what = "found a part changed both here and in the storage, and kept this page's";
      this.fail(what, undefined, text);
    }
  }
}
