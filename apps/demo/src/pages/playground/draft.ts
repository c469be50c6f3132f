import { lay } from '@optics/core/store';
import { EXAMPLES, SAMPLE_DATA } from './examples.js';
import type { Linked } from './links/link.js';

interface Work {
  readonly code: string;
  readonly text: string;
}

interface Draft extends Work {
  /** What a link replaced. While it is here, the code is a stranger's and must not run. */
  readonly beforeLink?: Work | undefined;
  /** The link that was opened last, so that going back to its address loses no edits. */
  readonly link?: string | undefined;
  /** A new number gives the code a new editor, in which undo cannot bring back refused code. */
  readonly editor: number;
}

/** Outlives the page, so that a look at another page loses nothing. */
export const draft = lay<Draft>({
  code: EXAMPLES[0].code,
  text: SAMPLE_DATA,
  editor: 0,
});

export function openLink(link: string, linked: Linked): void {
  draft.update(({ code, text, beforeLink = { code, text }, editor }) => ({
    code: linked.code,
    text: linked.text ?? beforeLink.text,
    beforeLink,
    link,
    editor,
  }));
}

export function trustLink(): void {
  draft.using('beforeLink').remove();
}

export function discardLink(): void {
  draft.update(({ code, text, beforeLink, editor }) => ({
    ...(beforeLink ?? { code, text }),
    editor: editor + 1,
  }));
}

export function showExample(code: string): void {
  draft.update(({ beforeLink, ...rest }) => ({
    ...rest,
    code,
    editor: beforeLink ? rest.editor + 1 : rest.editor,
  }));
}
