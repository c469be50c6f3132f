// The server's data, from the option `data` and from answers: which of it is news, and when it comes in.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import { fail } from '@optics/internal';
import { keepingTypedSpace } from '../dom/typed-space.js';
import { settleAll } from '../engine/accessors/settle-conflict.js';
import type { FormModel } from '../engine/form-model.js';
import { reload } from '../engine/operations/reload.js';
import type { Sending } from '../engine/state/saves.js';
import type { Settings } from './settings.js';
import { ageOf } from './staleness.js';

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

interface Held {
  readonly data: unknown;
  readonly settings: Settings;
}

/** How many saves that got no answer are remembered while no data comes. */
const MAX_UNCONFIRMED = 10;

export class Inbox {
  readonly #form: FormModel;
  #lastGiven: unknown;
  /** It came during a save, and waits for the end of that. */
  #held: Held | undefined;
  /** What the last save has sent. An optimistic update of a query hands that back, which proves nothing. */
  #echoes: readonly unknown[] = [];
  /** The saves that were accepted without the server's version, since data last came in. */
  #unconfirmed: readonly Sending[] = [];
  #highestRevision = -Infinity;
  /** A save has been sent since the highest revision came, so data with that revision is out of date too. */
  #hasSavedSinceHighest = false;

  constructor(form: FormModel) {
    this.#form = form;
  }

  /** Keeps the option `data` for `release`, if it is new. A query may give equal data again and again. */
  hold(data: unknown, settings: Settings): void {
    if (data == null || sameData(data, this.#lastGiven)) return;
    this.#lastGiven = data;
    const { isBusy, doubtful } = this.#form.saves;
    const mayBeEcho = isBusy || doubtful.length > 0;
    if (mayBeEcho && this.#echoes.some((echo) => sameData(echo, data))) return;
    const [revision, heldRevision] = [data, this.#held?.data ?? data].map((it) =>
      revisionOf(it, settings),
    );
    if ((revision ?? Infinity) >= (heldRevision ?? -Infinity)) this.#held = { data, settings };
  }

  release(): void {
    const held = this.#held;
    this.#held = undefined;
    if (!held || sameData(held.data, this.#form.defaults)) return;
    const isStale =
      this.#hasSavedSinceHighest && revisionOf(held.data, held.settings) === this.#highestRevision;
    if (!isStale && !this.#predatesLastSave(held)) this.take(held.data, held.settings);
  }

  /** Merges some data in now, unless its revision shows that it is stale. */
  take(data: unknown, settings: Settings): void {
    const form = this.#form;
    this.#noteRevision(form.defaults, settings);
    if ((revisionOf(data, settings) ?? Infinity) < this.#highestRevision) return;
    batch(() => {
      keepingTypedSpace(form, () => reload(form, data));
      applyPolicy(form, settings);
    });
    this.#noteRevision(data, settings);
    this.#unconfirmed = [];
  }

  noteSending(echoes: readonly unknown[], settings: Settings): void {
    this.#echoes = echoes;
    this.#noteRevision(this.#form.defaults, settings);
    this.#hasSavedSinceHighest = true;
  }

  /** Call it before the answer is merged. */
  noteAnswer(save: Sending, saved: unknown, settings: Settings): void {
    const held = this.#held?.data;
    const hasRevisions = [held, saved].every(
      (it) => it != null && revisionOf(it, settings) != null,
    );
    if (held !== undefined && !hasRevisions && this.#ageOf(held, save) !== 'after')
      this.#held = undefined;
    this.#noteRevision(saved, settings);
    this.#unconfirmed = [];
  }

  /** The same, for a save that is accepted without the server's version. */
  noteBareAnswer(save: Sending): void {
    const age = this.#held && this.#ageOf(this.#held.data, save);
    // Data that lacks any of the save must go under it. Unclear data may be that of an earlier one.
    if (
      age === 'before' ||
      age === 'between' ||
      (age === 'unclear' && this.#unconfirmed.length > 0)
    )
      this.release();
    this.#unconfirmed = [...this.#unconfirmed, { ...save }].slice(-MAX_UNCONFIRMED);
  }

  /** For the data of a `rebase`, which the server has given after any that came during the save. */
  noteLatest(settings: Settings): void {
    if (this.#held && revisionOf(this.#held.data, settings) === undefined) this.#held = undefined;
  }

  /** The form may have been given another record. */
  reset(): void {
    this.#held = undefined;
    this.#echoes = [];
    this.#unconfirmed = [];
    this.#highestRevision = -Infinity;
    this.#hasSavedSinceHighest = false;
  }

  #ageOf(data: unknown, save: Sending): ReturnType<typeof ageOf> {
    const earlier = this.#unconfirmed.filter((it) => it !== save);
    return ageOf(
      this.#form,
      data,
      save,
      earlier.map(({ sent }) => sent),
    );
  }

  /** Such data would take the save back. The next data has the save, and so is new to a query too. */
  #predatesLastSave({ data, settings }: Held): boolean {
    const saves = this.#unconfirmed;
    const last = saves.at(-1);
    const revision = revisionOf(data, settings);
    // Each save has raised the revision by one at least.
    if (!last || (revision !== undefined && revision >= this.#highestRevision + saves.length))
      return false;
    if (this.#ageOf(data, last) !== 'before') return false;
    // Only as many can be on their way as there were saves. Any more, and the server has left an edit out.
    this.#unconfirmed = saves.slice(1);
    return true;
  }

  #noteRevision(data: unknown, settings: Settings): void {
    const revision = revisionOf(data, settings) ?? -Infinity;
    if (revision <= this.#highestRevision) return;
    this.#highestRevision = revision;
    this.#hasSavedSinceHighest = false;
  }
}
