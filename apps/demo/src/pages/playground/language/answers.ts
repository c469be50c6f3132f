// What the language service knows, in the shapes of the Language Server Protocol.
import ts from 'typescript';
import type * as lsp from 'vscode-languageserver-protocol';
import { offsetOf, rangeOf } from './positions.js';
import { CODE_FILE, DATA_FILE, type Project } from './project.js';

const HOVER_LENGTH = 600;

export function hover(
  project: Project,
  { position }: lsp.HoverParams,
): lsp.Hover | null {
  const code = project.read(CODE_FILE);
  const infoAt = (file: string, offset: number): ts.QuickInfo | undefined =>
    project.service.getQuickInfoAtPosition(file, offset, HOVER_LENGTH);
  const info = infoAt(CODE_FILE, offsetOf(code, position));
  if (!info) return null;

  let type = ts
    .displayPartsToString(info.displayParts)
    .replace(/^\(alias\) |\nimport .*$/g, '');
  if (type === 'const data: Data') {
    const named = infoAt(DATA_FILE, project.read(DATA_FILE).indexOf('Data'));
    type += `\n${ts.displayPartsToString(named?.displayParts)}`;
  }
  // Neither part is Markdown, which the editor would render as HTML: a link can bring any comment.
  const parts = [
    { language: 'typescript', value: type },
    { language: 'text', value: ts.displayPartsToString(info.documentation) },
  ];
  return {
    range: rangeOf(code, info.textSpan),
    contents: parts.filter(({ value }) => value),
  };
}

export function diagnostics(project: Project): lsp.FullDocumentDiagnosticReport {
  const code = project.read(CODE_FILE);
  const found = [
    ...project.service.getSyntacticDiagnostics(CODE_FILE),
    ...project.service.getSemanticDiagnostics(CODE_FILE),
  ];
  return {
    kind: 'full',
    items: found.map(({ start = 0, length = 0, messageText }) => ({
      range: rangeOf(code, { start, length }),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    })),
  };
}
