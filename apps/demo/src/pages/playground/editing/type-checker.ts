import {
  hoverTooltips,
  LSPClient,
  LSPPlugin,
  type Transport,
} from '@codemirror/lsp-client';
import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type * as lsp from 'vscode-languageserver-protocol';
import { showDiagnostics } from '../../../ui/diagnostics.js';
import type { Marker } from '../../../ui/editor.js';
import type { LanguageMessage } from '../language/main.js';
import { COMPILER_LIMIT_MS } from '../limits.js';
import { completion } from './completion.js';
import { typeAtCursor } from './type-at-cursor.js';

const URI = 'file:///code.ts';

function transportTo(worker: Worker): Transport {
  return {
    send: (message) => worker.postMessage(message),
    subscribe(handler) {
      worker.onmessage = ({ data }: MessageEvent<string>) => handler(data);
    },
    unsubscribe() {
      worker.onmessage = null;
    },
  };
}

/** The page's side of the compiler's worker. */
export class TypeChecker {
  readonly #worker = new Worker(new URL('../language/main.ts', import.meta.url), {
    type: 'module',
  });
  readonly #client = new LSPClient({
    timeout: COMPILER_LIMIT_MS,
    extensions: [completion, hoverTooltips(), typeAtCursor],
  });
  #dataText: string | undefined;

  /** Waits for the compiler to load, and gives the extension that joins an editor to it. */
  async start(): Promise<Extension> {
    await new Promise((resolve, reject) => {
      this.#worker.onmessage = resolve;
      this.#worker.onerror = () =>
        reject(new Error('The compiler could not be loaded'));
    });
    await this.#client.connect(transportTo(this.#worker)).initializing;
    return this.#client.plugin(URI, 'typescript');
  }

  /** Underlines the compiler's errors and gives them, unless the code has changed meanwhile. */
  async check(view: EditorView, dataText: string): Promise<Marker[] | undefined> {
    if (dataText !== this.#dataText)
      this.#worker.postMessage({ dataText } satisfies LanguageMessage);
    this.#dataText = dataText;

    const { doc } = view.state;
    this.#client.sync();
    const { items } = await this.#client.request<
      lsp.DocumentDiagnosticParams,
      { items: { range: lsp.Range; message: string }[] }
    >('textDocument/diagnostic', { textDocument: { uri: URI } });
    const plugin = LSPPlugin.get(view);
    if (!plugin || view.state.doc !== doc) return undefined;

    // Red is for what stops the code from running, and a type error does not.
    showDiagnostics(
      view,
      'TypeScript',
      items.map(({ range, message }) => ({
        from: plugin.fromPosition(range.start),
        to: plugin.fromPosition(range.end),
        severity: 'warning',
        message,
      })),
    );
    return items.map(({ range, message }) => ({
      line: range.start.line + 1,
      message,
    }));
  }

  stop(): void {
    this.#worker.terminate();
  }
}
