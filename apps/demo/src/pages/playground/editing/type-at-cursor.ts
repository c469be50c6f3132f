// A hover for the keyboard. CodeMirror's own `activateHover` forgets its request at any update of
// the view, such as the arrival of a run's error.
import { LSPPlugin } from '@codemirror/lsp-client';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { keymap, showTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import type * as lsp from 'vscode-languageserver-protocol';

const show = StateEffect.define<Tooltip | null>();

const shown = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, edit) {
    for (const effect of edit.effects) if (effect.is(show)) return effect.value;
    return edit.docChanged || edit.selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

async function showType(view: EditorView, plugin: LSPPlugin): Promise<void> {
  const { doc, selection } = view.state;
  const pos = selection.main.head;
  plugin.client.sync();
  const hover = await plugin.client.request<
    lsp.HoverParams,
    { contents: { value: string }[] } | null
  >('textDocument/hover', {
    textDocument: { uri: plugin.uri },
    position: plugin.toPosition(pos),
  });
  if (view.state.doc !== doc || !view.state.selection.eq(selection)) return;

  const dom = Object.assign(document.createElement('div'), {
    className: 'cm-lsp-hover-tooltip cm-tooltip-hover',
    role: 'alert',
    textContent:
      hover?.contents.map(({ value }) => value).join('\n') ?? 'No name is here.',
  });
  view.dispatch({ effects: show.of({ pos, above: true, create: () => ({ dom }) }) });
}

export const typeAtCursor: Extension = [
  shown,
  keymap.of([
    {
      key: 'F1',
      run(view) {
        const plugin = LSPPlugin.get(view);
        if (plugin) void showType(view, plugin);
        return true;
      },
    },
    {
      key: 'Escape',
      run(view) {
        if (!view.state.field(shown)) return false;
        view.dispatch({ effects: show.of(null) });
        return true;
      },
    },
  ]),
];
