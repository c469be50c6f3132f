// A form's drafts under one key: what is restored and what is stored. `keeper.ts` decides when.
import { OpticError } from '@optics/core';
import { sameData } from '@optics/core/keys';
import { pageOf } from '../dom/page.js';
import { notePassword } from '../dom/passwords.js';
import type { FormModel } from '../engine/form-model.js';
import { restoreDraft } from '../engine/operations/restore-draft.js';
import { printName } from '../engine/tree/paths.js';
import { Encoder } from './encoding.js';
import { fromStored, NewerDraft, toStored, type Context, type OpenedDraft } from './format.js';
import { patternOf, type Settings } from './settings.js';
import { Shelf } from './shelf.js';

/** A draft is `postponed` if it lacks parts that only data which is still loading can fill in. */
export type Restoration = 'merged' | 'newest' | 'postponed' | 'failed';

export class Drafts {
  readonly #form: FormModel;
  readonly #key: string;
  readonly #settings: Settings;
  readonly #encoder = new Encoder();
  #shelf: Shelf | undefined;
  /** The names of the drafts that the next one replaces: this form's own, and those it has taken in. */
  readonly #replaced = new Set<string>();
  readonly #tooNew = new Set<string>();
  /** The last draft that it stored, and the state of the form that it was made from. */
  #last: { readonly name: string; readonly state: readonly unknown[] } | undefined;
  #lastProblem: string | undefined;

  constructor(form: FormModel, key: string, settings: Settings) {
    this.#form = form;
    this.#key = key;
    this.#settings = settings;
  }

  /** The stored drafts that the form does not hold, by name. */
  get waiting(): [string, unknown][] {
    const isOthers = (name: string): boolean =>
      !this.#replaced.has(name) && !this.#tooNew.has(name);
    return Object.entries(this.#shelf?.drafts ?? {}).filter(([name]) => isOthers(name));
  }

  /** Resolves when the storage has answered. A synchronous one has done so when this returns. */
  open(): Promise<void> {
    this.#shelf ??= new Shelf(this.#key, this.#settings().storage, (error) =>
      this.#report(
        error.message.replace(/^persist '.*?' (?=could|will|found|dropped)/, ''),
        error.cause,
        error.found,
      ),
    );
    return this.#shelf.ready;
  }

  close(): void {
    this.#shelf?.close();
    this.#shelf = undefined;
  }

  restore(name: string, stored: unknown): Restoration {
    const source = this.#form.saves.dataSource;
    source?.catchUp();
    try {
      const draft = fromStored(stored, this.#context());
      const isNewest = this.#isNewerThanDefaults(draft);
      if (isNewest && draft.hasGaps && source?.load === 'pending') return 'postponed';
      restoreDraft(this.#form, draft, isNewest);
      this.#replaced.add(name);
      return isNewest ? 'newest' : 'merged';
    } catch (error) {
      (error instanceof NewerDraft ? this.#tooNew : this.#replaced).add(name);
      this.#fail('could not restore a draft', error, stored);
      return 'failed';
    }
  }

  store(): void {
    const shelf = this.#shelf;
    if (!shelf) return;
    const { root, defaults, saves, conflicts, passwords } = this.#form;
    const context = this.#context();
    const state = [root.value, defaults, saves.unanswered, conflicts.open, passwords.all.length];
    const last = this.#last;
    // Another tab may have taken it in, or cleared the storage.
    if (last && last.name in shelf.drafts && state.every((it, at) => it === last.state[at])) return;
    try {
      const name = shelf.replace(this.#replaced, toStored(context));
      this.#replaced.clear();
      if (name) this.#replaced.add(name);
      this.#last = name ? { name, state } : undefined;
      this.#reportInstances();
    } catch (error) {
      this.#fail('could not store a draft', error);
    }
  }

  remove(): void {
    this.#shelf?.replace(this.#replaced, undefined);
    this.#last = undefined;
    this.#lastProblem = undefined;
  }

  #isNewerThanDefaults(draft: OpenedDraft): boolean {
    const { defaults, saves } = this.#form;
    const source = saves.dataSource;
    const [own, present] = [draft.defaults, defaults].map((data) => source?.revisionOf(data));
    if (own !== undefined && present !== undefined && own !== present) return own > present;
    return (
      draft.isAheadOfDefaults && source?.load !== 'done' && !sameData(draft.defaults, defaults)
    );
  }

  #context(): Context {
    const form = this.#form;
    for (const { field, inputs } of pageOf(form).bindings)
      for (const input of inputs) notePassword(field, input);
    const { omit = [], version = 0 } = this.#settings();
    const omitted = [...omit.map(patternOf), ...form.passwords.all];
    return { form, encoder: this.#encoder, omitted, dataVersion: version };
  }

  #reportInstances(): void {
    const [keys] = this.#encoder.instances;
    if (keys)
      this.#report(`left out ${printName(keys)}, since it cannot store an instance of a class`);
  }

  #fail(what: string, cause: unknown, found?: unknown): void {
    this.#report(
      `${what}: ${cause instanceof Error ? cause.message : String(cause)}`,
      cause,
      found,
    );
  }

  /** A full storage would otherwise be reported at every pause. */
  #report(problem: string, cause?: unknown, found?: unknown): void {
    if (problem === this.#lastProblem && found === undefined) return;
    this.#lastProblem = problem;
    const details = { operation: 'useDraft', found };
    const error = Object.assign(new OpticError(`useDraft '${this.#key}' ${problem}`, details), {
      cause,
    });
    try {
      (this.#settings().onError ?? console.error)(error);
    } catch (thrown) {
      console.error(thrown);
    }
  }
}
