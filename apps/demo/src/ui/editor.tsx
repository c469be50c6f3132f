import { isolateHistory } from '@codemirror/commands';
import { Annotation, EditorState, Transaction, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { basicSetup } from 'codemirror';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { showDiagnostics } from './diagnostics.js';
import { keptLength } from './editor-changes.js';
import { editorTheme } from './editor-theme.js';

/** A message about a place in some text. Lines and columns count from 1. */
export interface Marker {
  readonly message: string;
  readonly line?: number;
  readonly column?: number;
}

const fromOutside = Annotation.define<true>();

const MANY_LINES = 500;

interface EditorProps {
  readonly label: string;
  readonly language: Extension;
  readonly text: string;
  /** Hears of edits made in the editor, and whether one left nothing of the old text. */
  readonly onChange: (text: string, replacesAll: boolean) => void;
  readonly marker: Marker | undefined;
  /** Asked before each edit, with the length that the text would have. */
  readonly allows?: (length: number) => boolean;
  /** Gets the view each time that one is made. */
  readonly onView?: (view: EditorView) => void;
}

export function Editor({
  label,
  language,
  text,
  onChange,
  marker,
  allows,
  onView,
}: EditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const shown = useRef('');
  const changed = useEffectEvent(onChange);
  const allowed = useEffectEvent((length: number) => allows?.(length) ?? true);
  const made = useEffectEvent((view: EditorView) => onView?.(view));

  useEffect(() => {
    const view = new EditorView({
      parent: host.current as HTMLElement,
      doc: shown.current,
      extensions: [
        basicSetup,
        editorTheme,
        language,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        // A dropped file is for the page to decode. CodeMirror would insert it as UTF-8.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
        EditorState.transactionFilter.of((edit) =>
          !edit.docChanged || allowed(edit.newDoc.length) ? edit : [],
        ),
        EditorView.updateListener.of(({ docChanged, transactions, changes, state }) => {
          if (!docChanged || transactions.every((edit) => edit.annotation(fromOutside))) return;
          shown.current = state.doc.toString();
          // A lone character that is deleted is typing, not a replacement.
          changed(shown.current, keptLength(changes) === 0 && changes.length > 1);
        }),
      ],
    });
    editor.current = view;
    made(view);
    return () => view.destroy();
  }, [label, language]);

  // Text from outside arrives as an edit, so that undo brings back what it replaced.
  useEffect(() => {
    const view = editor.current;
    if (!view || text === shown.current) return;
    const edit = view.state.update({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      annotations: [
        fromOutside.of(true),
        isolateHistory.of('full'),
        Transaction.addToHistory.of(shown.current !== ''),
      ],
    });
    // Out of sight, CodeMirror would draw every line that replaces those it has drawn. A new state starts afresh.
    if (edit.newDoc.lines > MANY_LINES) view.setState(edit.state);
    else view.dispatch(edit);
    shown.current = text;
  }, [text]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    const { doc } = view.state;
    const line = marker?.line ? doc.line(Math.min(marker.line, doc.lines)) : undefined;
    if (!marker || !line) {
      showDiagnostics(view, label, []);
      return;
    }
    const from = Math.min(line.from + (marker.column ?? 1) - 1, line.to);
    const to = Math.min(from + 200, line.to);
    showDiagnostics(view, label, [{ from, to, severity: 'error', message: marker.message }]);
    if (!view.hasFocus)
      view.dispatch({ effects: EditorView.scrollIntoView(from, { y: 'nearest' }) });
  }, [label, marker]);

  return <div className="editor" ref={host} />;
}
