import { ensureSyntaxTree } from '@codemirror/language';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import { escapedFor, type NodePath } from '../data/path-to.js';

/** The inside of the string that the selection is in or just before, and its quote. */
export function stringAround(
  state: EditorState,
): { from: number; to: number; quote: string } | undefined {
  const { from, to } = state.selection.main;
  const tree = ensureSyntaxTree(state, to);
  const node = [tree?.resolveInner(from, -1), tree?.resolveInner(from, 1)].find(
    (near) => near?.name === 'String' || near?.name === 'TemplateString',
  );
  if (!node) return undefined;
  const quote = state.sliceDoc(node.from, node.from + 1);
  const closed =
    node.to > node.from + 1 && state.sliceDoc(node.to - 1, node.to) === quote;
  const end = closed ? node.to - 1 : node.to;
  return to <= end ? { from: node.from + 1, to: end, quote } : undefined;
}

/** Whether a value can stand in place of the selection, and leave the code around it whole. */
function hasRoomForValue(state: EditorState): boolean {
  const { from, to } = state.selection.main;
  if (ensureSyntaxTree(state, to)?.resolveInner(from, -1).name.endsWith('Comment'))
    return false;
  const restOfLine = state.sliceDoc(to, state.doc.lineAt(to).to);
  return (
    from !== to ||
    (/([(,=]|=>)\s*$/.test(state.sliceDoc(0, from)) &&
      /^\s*([)\],;]|$)/.test(restOfLine))
  );
}

const cursorInside = (optic: string): number => (optic.endsWith("')") ? 2 : 0);

/** `inside` is how far before the end of the new text the cursor stays. */
const replacing = (
  from: number,
  to: number,
  insert: string,
  inside = 0,
): TransactionSpec => ({
  changes: { from, to, insert },
  selection: { anchor: from + insert.length - inside },
  userEvent: 'input.paste',
});

/** The edit that leaves the node's optic as the only code. */
export const startWithPath = (
  state: EditorState,
  { optic }: NodePath,
): TransactionSpec => replacing(0, state.doc.length, optic, cursorInside(optic));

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
  const inside = cursorInside(optic);
  if (hasRoomForValue(state)) {
    return state.sliceDoc(0, from).trimEnd().endsWith('.focus(')
      ? replacing(from, to, `'${escapedFor("'", text)}'`, 1)
      : replacing(from, to, optic, inside);
  }

  // As the last expression, the optic is what runs.
  const { length } = state.doc;
  const lineEnd = state.doc.lineAt(length).length === 0 ? '' : '\n';
  return replacing(length, length, lineEnd + optic, inside);
}
