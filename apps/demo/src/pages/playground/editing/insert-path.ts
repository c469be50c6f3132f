import { ensureSyntaxTree } from '@codemirror/language';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import { escapedFor, type NodePath } from '../data/path-to.js';

/** The inside of the string that the selection is in, and its quote. */
function stringAround(
  state: EditorState,
): { from: number; to: number; quote: string } | undefined {
  const { from, to } = state.selection.main;
  const node = ensureSyntaxTree(state, to)?.resolveInner(from, -1);
  if (node?.name !== 'String' && node?.name !== 'TemplateString') return undefined;
  const quote = state.sliceDoc(node.from, node.from + 1);
  const closed =
    node.to > node.from + 1 && state.sliceDoc(node.to - 1, node.to) === quote;
  const end = closed ? node.to - 1 : node.to;
  return to <= end ? { from: node.from + 1, to: end, quote } : undefined;
}

/** `inside` is how far before the end of the new text the cursor stays. */
const replacing = (
  from: number,
  to: number,
  insert: string,
  inside = 0,
): TransactionSpec => ({
  changes: { from, to, insert },
  selection: { anchor: from + insert.length - inside },
  scrollIntoView: true,
  userEvent: 'input.paste',
});

/**
 * The edit that puts a path into the code, in the form that fits at the cursor. The cursor ends
 * inside the path's string, so that choosing another node replaces it.
 */
export function insertPath(
  state: EditorState,
  { text, optic }: NodePath,
): TransactionSpec {
  const string = stringAround(state);
  if (string)
    return replacing(string.from, string.to, escapedFor(string.quote, text));

  const { from, to } = state.selection.main;
  const before = state.sliceDoc(0, from).trimEnd();
  if (before.endsWith('.focus('))
    return replacing(from, to, `'${escapedFor("'", text)}'`, 1);

  const inside = optic.endsWith("')") ? 2 : 0;
  const wantsValue = from !== to || /([(,=]|=>)$/.test(before);
  if (wantsValue) return replacing(from, to, optic, inside);

  // As the last expression, the optic is what runs.
  const { length } = state.doc;
  const lineEnd = state.doc.lineAt(length).length === 0 ? '' : '\n';
  return replacing(length, length, lineEnd + optic, inside);
}
