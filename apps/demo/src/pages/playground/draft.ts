import { lay } from '@optics/core/store';
import { EXAMPLES, SAMPLE_DATA } from './examples.js';
import type { Linked } from './links/link.js';

interface Work {
  readonly code: string;
  readonly text: string;
}

interface Draft extends Work {
  /** What the last link replaced, until the visitor takes it back. */
  readonly replaced?: Work | undefined;
  /** What a link brought. While it is here, the code is a stranger's and must not run. */
  readonly unapproved?: Linked | undefined;
  /** The link in the address, if the draft comes from it. Going back there then loses no edits. */
  readonly link?: string | undefined;
  /** A new number gives the code a new editor, in which undo cannot bring back unapproved code. */
  readonly editor: number;
}

/** Outlives the page, so that a look at another page loses nothing. */
export const draft = lay<Draft>({
  code: EXAMPLES[0].code,
  text: SAMPLE_DATA,
  editor: 0,
});

export function openLink(link: string, linked: Linked): void {
  draft.update(({ code, text, replaced, unapproved, editor }) => {
    const own = unapproved && replaced ? replaced : { code, text };
    return {
      code: linked.code,
      text: linked.text ?? own.text,
      replaced: own,
      unapproved: linked,
      link,
      editor,
    };
  });
}

/** The one way for code to run again after a link has opened. */
function leaveLink(change: Partial<Draft>): void {
  location.replace('#/playground');
  draft.update((before) => ({
    ...before,
    ...change,
    unapproved: undefined,
    link: undefined,
    editor: before.editor + 1,
  }));
}

export const approveLink = (): void => leaveLink({});

export function discardLink(): void {
  const { text, replaced, unapproved } = draft.get();
  // Data that the visitor has put in since is theirs.
  const kept = text === unapproved?.text ? {} : { text };
  leaveLink({ ...replaced, ...kept, replaced: undefined });
}

export function restoreReplaced(): void {
  draft.update(({ replaced, ...rest }) => ({ ...rest, ...replaced }));
}

export function showExample(code: string): void {
  if (draft.get().unapproved) leaveLink({ code });
  else draft.using('code').set(code);
}
