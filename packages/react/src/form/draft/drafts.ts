// A form's drafts under one key: what is restored and what is stored. `keeper.ts` decides when.
import { OpticError } from '@optics/core';
import { isError } from '@optics/internal';
import { pageOf } from '../dom/page.js';
import { notePassword } from '../dom/passwords.js';
import type { FormModel } from '../engine/form-model.js';
import { printName } from '../engine/tree/paths.js';
import { Encoder } from './encoding.js';
import { fromStored, NewerDraft, toStored, type Context, type OpenedDraft } from './format.js';
import { restore, type Circumstances } from './restore.js';
import { patternOf, type Settings } from './settings.js';
import { Shelf } from './shelf.js';
import { withoutEditsOf, withUnparsedText } from './unparsed.js';

/** A draft from the storage, under its name there. */
export interface Found {
  readonly name: string;
  readonly draft: OpenedDraft;
}

export class Drafts {
  readonly #form: FormModel;
  readonly #key: string;
  readonly #settings: Settings;
  readonly #encoder = new Encoder();
  #shelf: Shelf | undefined;
  /** The names of the drafts that the next one replaces: this form's own, and those it has taken in. */
  readonly #replaced = new Set<string>();
  /** The names of those that it has restored, and has not yet replaced. */
  readonly #restored = new Set<string>();
  readonly #tooNew = new Set<string>();
  /** The last draft that it stored, and the state of the form that it was made from. */
  #last: { readonly name: string; readonly state: readonly unknown[] } | undefined;
  #lastProblem: string | undefined;

  constructor(form: FormModel, key: string, settings: Settings) {
    this.#form = form;
    this.#key = key;
    this.#settings = settings;
  }

  /** Opens the stored drafts that the form does not hold, and reports those that it cannot. */
  find(): Found[] {
    return Object.entries(this.#shelf?.drafts ?? {}).flatMap(([name, stored]) => {
      if (this.#replaced.has(name) || this.#tooNew.has(name)) return [];
      try {
        return [{ name, draft: fromStored(stored, this.#context()) }];
      } catch (error) {
        (error instanceof NewerDraft ? this.#tooNew : this.#replaced).add(name);
        this.#fail('could not restore a draft', error, stored);
        return [];
      }
    });
  }

  /** Whether the storage has any draft that the form holds. */
  get isStored(): boolean {
    return Object.keys(this.#shelf?.drafts ?? {}).some((name) => this.#replaced.has(name));
  }

  /** Whether another tab has replaced or removed a draft that the form has restored. */
  get isRestoredOutdated(): boolean {
    const stored = this.#shelf?.drafts;
    return stored !== undefined && [...this.#restored].some((name) => !Object.hasOwn(stored, name));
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

  /** As on the shelf. Call them after `open`. */
  listen(listener: () => void): () => void {
    return this.#shelf?.listen(listener) ?? ((): void => undefined);
  }

  read(): void {
    this.#shelf?.read();
  }

  announceWrites(): void {
    this.#shelf?.announceWrites();
  }

  close(): void {
    this.#shelf?.close();
    this.#shelf = undefined;
  }

  /** It tells whether it could. Either way, the next draft that is stored replaces this one. */
  restore({ name, draft }: Found, circumstances: Circumstances): boolean {
    this.#replaced.add(name);
    try {
      restore(this.#form, draft, circumstances, this.#encoder);
      if (this.#shelf?.drafts[name]) this.#restored.add(name);
      return true;
    } catch (error) {
      this.#fail('could not restore a draft', error, this.#shelf?.drafts[name]);
      return false;
    }
  }

  /** Has the next draft that is stored replace one that was not restored. */
  giveUp({ name }: Found): void {
    this.#replaced.add(name);
  }

  /** The form no longer holds the drafts that it restored, so `find` gives those that are left again. */
  release(): void {
    for (const name of this.#restored) this.#replaced.delete(name);
    this.#restored.clear();
  }

  store(): void {
    const shelf = this.#shelf;
    if (!shelf) return;
    this.#restored.clear();
    const { root, defaults, saves, conflicts, passwords } = this.#form;
    const context = this.#context();
    const unparsed = withUnparsedText(this.#form);
    const counts = [passwords.all.length, unparsed.length];
    const state = [root.value, defaults, saves.unanswered, conflicts.open, ...counts];
    const last = this.#last;
    // Another tab may have taken it in, or cleared the storage.
    const own = Object.keys(shelf.drafts).filter((name) => this.#replaced.has(name));
    if (last && own.join() === last.name && state.every((it, at) => it === last.state[at])) return;
    try {
      const name = shelf.replace(
        this.#replaced,
        toStored(context, withoutEditsOf(unparsed, root.value)),
      );
      if (name) this.#replaced.add(name);
      this.#last = name ? { name, state } : undefined;
      this.#reportInstances();
    } catch (error) {
      this.#fail('could not store a draft', error);
    }
  }

  remove(): void {
    this.#restored.clear();
    this.#shelf?.replace(this.#replaced, undefined);
    this.#last = undefined;
    this.#lastProblem = undefined;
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
    this.#report(`${what}: ${isError(cause) ? cause.message : String(cause)}`, cause, found);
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
