import type { EditorView } from '@codemirror/view';
import { useState } from 'react';
import { keptLength } from '../../../ui/editor-changes.js';
import type { Key } from '../data/path-to.js';
import type { Runner } from '../runner.js';
import { workspace } from '../work/this-tab.js';
import { isForOtherData } from '../work/work.js';
import { insertPath, startWithPath } from './insert-path.js';

/** The node that was chosen last, and the code that this left. */
interface Choice {
  readonly optic: string;
  readonly code: string;
}

/** As in `page.css`. The code is then a screen or two above the tree. */
export const isOneColumn = (): boolean => matchMedia('(max-width: 60rem)').matches;

/** `choose` puts the path of a node in the Data tree into the code. */
export function usePathChoice(
  view: EditorView | undefined,
  runner: Runner,
  codeFails: boolean,
): [last: Choice | undefined, choose: (keys: readonly Key[]) => Promise<void>] {
  const [last, setLast] = useState<Choice>();

  async function choose(keys: readonly Key[]): Promise<void> {
    const path = await runner.choose(keys);
    if (!path || !view) return;
    const draft = workspace.draft.get();
    // Code that fails on new data would never get as far as a line that is added to it.
    const startsAfresh = codeFails && isForOtherData(draft);
    const edit = view.state.update({
      ...(startsAfresh ? startWithPath : insertPath)(view.state, path),
      scrollIntoView: !isOneColumn(),
    });
    const code = edit.newDoc.toString();

    const overwrites = keptLength(edit.changes) < edit.changes.length;
    // The path of the last choice needs no way back: it is one click away.
    const overwritesLastPath = !startsAfresh && draft.code === last?.code;
    if (overwrites && !overwritesLastPath) workspace.overwriteCode(code);
    view.dispatch(edit);
    if (!isOneColumn()) view.focus();
    setLast({ optic: path.optic, code });
  }

  return [last, choose];
}
