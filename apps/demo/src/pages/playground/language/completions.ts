import type * as lsp from 'vscode-languageserver-protocol';
import { escapedFor } from '../data/path-to.js';
import { offsetOf, rangeOf } from './positions.js';
import { CODE_FILE, type Project } from './project.js';
import { quotedKeysAt } from './quoted-keys.js';
import { stringAt, stringOffers, type StringInCode } from './strings.js';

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
  const offset = offsetOf(project.read(CODE_FILE), position);
  const string = stringAt(project, offset);
  if (string) return inString(project, string, offset);
  if (PATH_TRIGGERS.includes(context?.triggerCharacter ?? '')) return null;

  const found = project.completionsAt(offset);
  if (!found?.entries.length) return null;
  const replaced = found.optionalReplacementSpan;
  return {
    isIncomplete: false,
    itemDefaults: replaced
      ? { editRange: rangeOf(project.read(CODE_FILE), replaced) }
      : {},
    items: found.entries
      // A member whose name starts with a tilde exists only for the compiler.
      .filter(({ name }) => !name.startsWith('~'))
      .map(({ name, kind, sortText }) => ({
        label: name,
        kind: ICONS[kind] ?? 1,
        sortText,
      })),
  };
}

/** Offers for a path, a key in brackets or any other string. */
function inString(
  project: Project,
  string: StringInCode,
  offset: number,
): lsp.CompletionList | null {
  const { start, end, quote } = string;
  const { span, offers, missingBracket } = quotedKeysAt(project, string, offset) ?? {
    span: { start, length: end - start },
    offers: stringOffers(project, string, offset)
      .filter((text) => text !== '')
      .map((label) => ({ label, text: label })),
  };
  if (offers.length === 0) return null;
  const code = project.read(CODE_FILE);
  const closing = missingBracket !== undefined && {
    additionalTextEdits: [
      { range: rangeOf(code, { start: missingBracket, length: 0 }), newText: ']' },
    ],
  };
  return {
    // A path's offers depend on how much of it is written, so each key asks again.
    isIncomplete: true,
    itemDefaults: { editRange: rangeOf(code, span) },
    items: offers.map(({ label, text }) => ({
      label,
      kind: ICONS.string ?? 1,
      // With one text for all, the editor keeps the compiler's order.
      sortText: '0',
      textEditText: escapedFor(quote, text),
      ...closing,
    })),
  };
}
