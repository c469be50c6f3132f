// The server's data, from the option `data` and from answers: which of it is news, and when it comes in.
import { sameData } from '@optics/core/keys';
import { merge } from '@optics/core/merge';
import { batch } from '@optics/core/store';
import { fail } from '@optics/internal';
import { keepingTypedSpace } from '../dom/typed-space.js';
import { settleAll } from '../engine/accessors/settle-conflict.js';
import type { FormModel } from '../engine/form-model.js';
import { reload } from '../engine/operations/reload.js';
import { Amendments } from '../engine/saving/amendments.js';
import { withLandedEdits } from '../engine/saving/landed-edits.js';
import type { Sending } from '../engine/state/saves.js';
import type { Settings } from './settings.js';

export function revisionOf(data: unknown, settings: Settings): number | undefined {
  const revision: unknown = settings().revision?.(data);
  if (revision == null || Number.isNaN(revision)) return undefined;
  return typeof revision === 'number' ? revision : fail('revision', 'a number', revision);
}

/** Applies the option `onConflict` to the conflicts that are open. */
export function applyPolicy(form: FormModel, settings: Settings): void {
  const { onConflict = 'ask' } = settings();
  if (onConflict !== 'ask') settleAll(form, onConflict);
}

/** Which edits of a save some data has. It is `unclear` if it has a third value wherever they were. */
function editsIn(form: FormModel, save: Sending, data: unknown): 'some' | 'none' | 'unclear' {
  const options = { rowKey: form.settings().rowKey };
  const amended = new Amendments(form.root, data, new Set()).amend(save, 'unknown');
  const candidate = { ...amended, sending: save, isInDefaults: false };
  const { outcomes } = withLandedEdits(save.defaults, data, [candidate], options);
  if (outcomes[0]?.hasLanded) return 'some';
  return merge(save.defaults, data, amended.sent, options).value === data ? 'unclear' : 'none';
}

interface Held {
  readonly data: unknown;
  readonly settings: Settings;
}

export class Inbox {
  readonly #form: FormModel;
  #lastGiven: unknown;
  /** It came during a save, and waits for the end of that. */
  #held: Held | undefined;
  #highest = -Infinity;
  /** A save was accepted without its revision, so the highest that is known is out of date too. */
  #isHighestStale = false;

  constructor(form: FormModel) {
    this.#form = form;
  }

  /** Keeps the option `data` for `release`, if it is new. A query may give equal data again and again. */
  hold(data: unknown, settings: Settings): void {
    if (data == null || sameData(data, this.#lastGiven)) return;
    this.#lastGiven = data;
    const [revision, heldRevision] = [data, this.#held?.data ?? data].map((it) =>
      revisionOf(it, settings),
    );
    if ((revision ?? Infinity) >= (heldRevision ?? -Infinity)) this.#held = { data, settings };
  }

  release(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held && !sameData(held.data, this.#form.defaults)) this.take(held.data, held.settings);
  }

  /** Merges some data in now, unless its revision shows that it is stale. */
  take(data: unknown, settings: Settings): void {
    const form = this.#form;
    this.#noteRevision(form.defaults, settings);
    const revision = revisionOf(data, settings) ?? Infinity;
    if (revision < this.#highest || (revision === this.#highest && this.#isHighestStale)) return;
    batch(() => {
      keepingTypedSpace(form, () => reload(form, data));
      applyPolicy(form, settings);
    });
    this.#noteRevision(data, settings);
  }

  /** Call it before the answer is merged. Without `saved`, the server has not said what it holds. */
  noteAccepted(save: Sending, saved: unknown, settings: Settings): void {
    const held = this.#held?.data;
    const hasRevisions = [held, saved].every(
      (it) => it != null && revisionOf(it, settings) != null,
    );
    // With no revision to go by, it is the edits in it that tell data from after the save.
    const found = held === undefined || hasRevisions ? undefined : editsIn(this.#form, save, held);
    if (saved == null && found === 'none') this.release();
    else if (saved != null && found && found !== 'some') this.#held = undefined;
    this.#noteRevision(saved ?? this.#form.defaults, settings);
    if (saved == null) this.#isHighestStale = true;
  }

  /** For the data of a `rebase`, which the server has given after any that came during the save. */
  noteLatest(settings: Settings): void {
    if (this.#held && revisionOf(this.#held.data, settings) === undefined) this.#held = undefined;
  }

  /** The form may have been given another record. */
  reset(): void {
    this.#held = undefined;
    this.#highest = -Infinity;
    this.#isHighestStale = false;
  }

  #noteRevision(data: unknown, settings: Settings): void {
    const revision = revisionOf(data, settings) ?? -Infinity;
    if (revision <= this.#highest) return;
    this.#highest = revision;
    this.#isHighestStale = false;
  }
}
