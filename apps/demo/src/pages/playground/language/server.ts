import type * as lsp from 'vscode-languageserver-protocol';
import { diagnostics, hover } from './answers.js';
import { completions, PATH_TRIGGERS } from './completions.js';
import type { Project } from './project.js';

const SYNC_WHOLE_TEXT = 1;
const INTERNAL_ERROR = -32603;

/** The part of the Language Server Protocol that the editor uses, for its one file. */
const methodsOf = (project: Project): Record<string, (params: never) => unknown> => ({
  initialize: (): lsp.InitializeResult => ({
    capabilities: {
      textDocumentSync: SYNC_WHOLE_TEXT,
      hoverProvider: true,
      completionProvider: { triggerCharacters: ['.', ...PATH_TRIGGERS] },
      diagnosticProvider: {
        interFileDependencies: true,
        workspaceDiagnostics: false,
      },
    },
  }),
  'textDocument/didOpen': ({ textDocument }: lsp.DidOpenTextDocumentParams) =>
    project.setCode(textDocument.text),
  'textDocument/didChange': ({ contentChanges }: lsp.DidChangeTextDocumentParams) =>
    project.setCode(contentChanges.at(-1)?.text ?? ''),
  'textDocument/completion': (params: lsp.CompletionParams) =>
    completions(project, params),
  'textDocument/hover': (params: lsp.HoverParams) => hover(project, params),
  'textDocument/diagnostic': () => diagnostics(project),
});

/** Takes one JSON-RPC message, and gives the answer if it was a request. */
export function createServer(
  project: Project,
): (message: string) => string | undefined {
  const methods = methodsOf(project);
  return (message) => {
    const { id, method, params } = JSON.parse(message) as {
      id?: number;
      method: string;
      params: never;
    };
    let answer: object;
    try {
      answer = { result: methods[method]?.(params) ?? null };
    } catch (error) {
      answer = { error: { code: INTERNAL_ERROR, message: String(error) } };
    }
    return id === undefined
      ? undefined
      : JSON.stringify({ jsonrpc: '2.0', id, ...answer });
  };
}
