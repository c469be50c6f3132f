import { forEachDiagnostic, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';

/** Replaces the editor's diagnostics of one source, and keeps those of the others. */
export function showDiagnostics(
  view: EditorView,
  source: string,
  found: readonly Omit<Diagnostic, 'source'>[],
): void {
  const all: Diagnostic[] = found.map((diagnostic) => ({ ...diagnostic, source }));
  forEachDiagnostic(view.state, (diagnostic, from, to) => {
    if (diagnostic.source !== source) all.push({ ...diagnostic, from, to });
  });
  view.dispatch(setDiagnostics(view.state, all));
}
