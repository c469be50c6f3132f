// What the language service knows, in the shapes of the Language Server Protocol.
import ts from 'typescript';
import type * as lsp from 'vscode-languageserver-protocol';
import { offsetOf, rangeOf } from './positions.js';
import { CODE_FILE, DATA_FILE, type Project } from './project.js';

const HOVER_LENGTH = 600;
/** Such a character opens the list only inside a string, where it begins a step of a path. */
export const PATH_TRIGGERS = ["'", '"', '`', '[', '?'];

/** The protocol's numbers for the kinds that have an icon. */
const ICONS: Readonly<Record<string, lsp.CompletionItemKind>> = {
  method: 2,
  function: 3,
  alias: 3,
  var: 6,
  let: 6,
  const: 6,
  parameter: 6,
  class: 7,
  interface: 8,
  property: 10,
  string: 10,
  keyword: 14,
  type: 25,
};

export function completions(
  project: Project,
  { position, context }: lsp.CompletionParams,
): lsp.CompletionList | null {
  const code = project.read(CODE_FILE);
  const found = project.service.getCompletionsAtPosition(
    CODE_FILE,
    offsetOf(code, position),
    {
      includeCompletionsWithInsertText: false,
    },
  );
  const [first] = found?.entries ?? [];
  if (!found || !first) return null;
  const inString = first.kind === ts.ScriptElementKind.string;
  if (!inString && PATH_TRIGGERS.includes(context?.triggerCharacter ?? ''))
    return null;

  const replaced = first.replacementSpan ?? found.optionalReplacementSpan;
  return {
    // A path's offers depend on how much of it is written, so each key asks again.
    isIncomplete: inString,
    itemDefaults: replaced ? { editRange: rangeOf(code, replaced) } : {},
    items: found.entries
      // A member whose name starts with a tilde exists only for the compiler.
      .filter(({ name }) => (inString ? name !== '' : !name.startsWith('~')))
      .map(({ name, kind, sortText }) => ({
        label: name,
        kind: ICONS[kind] ?? 1,
        sortText,
      })),
  };
}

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
