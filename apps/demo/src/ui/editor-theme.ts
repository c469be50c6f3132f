import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** CodeMirror in the site's colours, which follow light and dark by themselves. */
export const editorTheme: Extension = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '13px' },
    '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55' },
    '.cm-gutters': { background: 'var(--surface)', color: 'var(--muted)', border: 'none' },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'transparent' },
    '.cm-cursor': { borderColor: 'var(--text)' },
    '.cm-selectionBackground': { background: 'var(--accent-wash) !important' },
    '.cm-tooltip, .cm-panels': { background: 'var(--sunken)', color: 'var(--text)' },
    '.cm-tooltip': { border: '1px solid var(--control-line)', borderRadius: '6px' },
    '.cm-tooltip-hover': { maxWidth: 'min(40rem, 92vw)', maxHeight: '20rem', overflow: 'auto' },
    '.cm-lsp-hover-tooltip': {
      padding: '0.4rem 0.6rem',
      fontFamily: 'var(--mono)',
      whiteSpace: 'pre-wrap',
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
      background: 'var(--accent)',
      color: 'var(--on-accent)',
    },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, color: 'var(--violet)' },
      { tag: tags.string, color: 'var(--green)' },
      { tag: [tags.number, tags.bool, tags.null], color: 'var(--amber)' },
      { tag: tags.propertyName, color: 'var(--accent)' },
      { tag: tags.comment, color: 'var(--muted)' },
    ]),
  ),
];
