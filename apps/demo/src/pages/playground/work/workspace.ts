import { lay, type Focus, type ReadFocus } from '@optics/core/store';
import { EXAMPLES, SAMPLE_DATA } from '../examples.js';
import type { Linked } from '../links/link.js';
import { fromSaved, isTooLarge, SavedTab, toSaved } from './format.js';
import { WorkHistory, type Entry } from './history.js';
import { save, type GetStorage, type Saving } from './save.js';
import { holds, ownParts, workOf, type Part, type Work } from './work.js';

export type Replacer = 'example' | 'link' | 'file' | 'sample' | 'path' | 'history';

export interface Draft extends Work {
  /** What was last replaced. The page offers it until the visitor types. */
  readonly replaced?: { readonly by: Replacer; readonly work: Work } | undefined;
  /** What "Discard it" goes back to. */
  readonly beforeLink?: Work | undefined;
  /** The link in the address, if the draft comes from it. Going back there then loses no edits. */
  readonly link?: string | undefined;
  /** The data is empty because it was too large to save. */
  readonly lacksData?: boolean | undefined;
  /** A new number gives the code a new editor, in which undo cannot bring back unapproved code. */
  readonly editor: number;
}

const FIRST_WORK: Work = { code: EXAMPLES[0].code, text: SAMPLE_DATA };

function edited({ unapproved }: Work, part: Part, value: string): Partial<Work> {
  return {
    [part]: value,
    unapproved: unapproved && { ...unapproved, [part]: false },
  };
}

/** The work that one tab shows. Every change of it is made here, so that none escapes the history. */
export class Workspace {
  readonly history: WorkHistory;
  readonly savings: readonly [history: Saving, tab: Saving];
  readonly #draft: Focus<Draft>;
  readonly #tab = lay<SavedTab>(null);

  /** All tabs share the `local` storage, and each has a `session` storage of its own. */
  constructor(storages: Readonly<Record<'local' | 'session', GetStorage>>) {
    this.history = new WorkHistory(storages.local);
    this.savings = [
      this.history.saving,
      save(this.#tab, storages.session, {
        key: 'optics-playground-tab',
        schema: SavedTab,
      }),
    ];
    this.#draft = lay<Draft>({ ...this.#firstDraft(), editor: 0 });
    this.#change({});
  }

  get draft(): ReadFocus<Draft> {
    return this.#draft;
  }

  /** Whether a reload, or closing the tab, would lose some of the visitor's work. */
  get hasUnsavedWork(): boolean {
    const isFailing = this.savings.some(({ status }) => status.get().failing);
    return this.history.entries
      .get()
      .some(({ text }) => isFailing || isTooLarge(text));
  }

  /** Takes an edit from an editor. One that `replacesAll` leaves the old text in the history. */
  type(part: Part, value: string, replacesAll = false): void {
    const before = this.#draft.get();
    if (value === before[part]) return;
    if (replacesAll && ownParts(before).includes(part)) this.#closeEntry();
    this.#change({
      ...edited(before, part, value),
      dataIsNewer: part === 'text' && (replacesAll || before.dataIsNewer),
      replaced: before.unapproved && before.replaced,
    });
  }

  replaceData(by: 'file' | 'sample', text: string): void {
    this.#replace(by, {
      ...edited(this.#draft.get(), 'text', text),
      dataIsNewer: true,
    });
  }

  /** For a path that takes the place of some of the code. */
  overwriteCode(code: string): void {
    this.#replace('path', {
      ...edited(this.#draft.get(), 'code', code),
      dataIsNewer: false,
    });
  }

  showExample(code: string): void {
    this.#replace('example', { code, unapproved: undefined, link: undefined });
  }

  openLink(link: string, { code, text }: Linked): void {
    const before = this.#draft.get();
    const own = before.unapproved?.text ? (before.beforeLink ?? FIRST_WORK) : before;
    this.#replace('link', {
      code,
      text: text ?? own.text,
      unapproved: { code: true, text: text !== undefined },
      dataIsNewer: text === undefined,
      link,
    });
  }

  /** Notes that the link was made from the draft, so that it is not opened as a stranger's. */
  claimLink(link: string): void {
    this.#change({ link });
  }

  approveLink(): void {
    this.#change({ unapproved: undefined, link: undefined });
  }

  discardLink(): void {
    const { text, unapproved, beforeLink = FIRST_WORK } = this.#draft.get();
    // Data that the visitor has put in since is theirs.
    this.#goBackTo(unapproved?.text ? beforeLink : { ...beforeLink, text });
  }

  /** An entry that lacks its data brings its code to the present data. */
  openEntry(entry: Entry): void {
    const { text } = entry.lacksData ? this.#draft.get() : entry;
    this.#replace('history', { ...workOf(entry), text, link: undefined });
  }

  restoreReplaced(): void {
    const { replaced } = this.#draft.get();
    if (replaced) this.#goBackTo(replaced.work);
  }

  dismissReplaced(): void {
    this.#change({ replaced: undefined });
  }

  /** A reload goes on where the tab was, and a new tab with the latest work that may run. */
  #firstDraft(): Omit<Draft, 'editor'> {
    const tab = this.#tab.get();
    if (!tab) {
      const latest = this.history.entries.get().find(({ unapproved }) => !unapproved);
      return { ...workOf(latest ?? FIRST_WORK), lacksData: latest?.lacksData };
    }
    return {
      ...fromSaved(tab.work),
      beforeLink: tab.beforeLink && fromSaved(tab.beforeLink),
      link: tab.link,
      lacksData: tab.work.text === null,
    };
  }

  #goBackTo(work: Work): void {
    this.#closeEntry();
    this.#change({ ...workOf(work), link: undefined, replaced: undefined });
  }

  #replace(by: Replacer, change: Partial<Draft>): void {
    const before = this.#draft.get();
    const next = { ...before, ...change };
    const losesNothing = holds(next, before);
    // A link's code must not get into an entry that could run until now.
    if (!losesNothing || next.unapproved) this.#closeEntry();
    const replaced = losesNothing ? before.replaced : { by, work: workOf(before) };
    this.#change({ ...change, replaced });
  }

  #closeEntry(): void {
    // The entry that had this work may be another tab's, and have changed since.
    this.history.keep(this.#draft.get());
    this.history.startNextEntry();
  }

  #change(change: Partial<Draft>): void {
    const before = this.#draft.get();
    const next = { ...before, ...change };
    const beforeLink =
      next.unapproved && (before.unapproved ? before.beforeLink : workOf(before));
    const lacksData = before.lacksData && next.text === '';
    const editor = before.editor + (before.unapproved && !next.unapproved ? 1 : 0);
    this.#draft.set({ ...next, beforeLink, lacksData, editor });

    this.history.keep(next);
    this.#tab.set({
      work: { ...toSaved(next), ...(lacksData && { text: null }) },
      beforeLink: beforeLink && toSaved(beforeLink),
      link: next.link,
    });
  }
}
