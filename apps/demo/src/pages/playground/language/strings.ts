import ts from 'typescript';
import { CODE_FILE, type Project } from './project.js';

/** The inside of a string literal, by offsets. */
export interface StringInCode {
  readonly start: number;
  readonly end: number;
  readonly quote: string;
}

/** The string that the cursor is in. It may lack its closing quote. */
export function stringAt(project: Project, offset: number): StringInCode | undefined {
  const file = project.service.getProgram()?.getSourceFile(CODE_FILE);
  function search(node: ts.Node): StringInCode | undefined {
    if (offset < node.pos || offset > node.end) return undefined;
    if (!ts.isStringLiteralLike(node)) return ts.forEachChild(node, search);
    const start = node.getStart(file) + 1;
    const end = node.isUnterminated ? node.end : node.end - 1;
    const quote = node.getText(file).charAt(0);
    return start <= offset && offset <= end ? { start, end, quote } : undefined;
  }
  return file && search(file);
}

/** The text that code spells between those quotes. */
export function unescaped(quote: string, written: string): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false);
  scanner.setText(quote + written + quote);
  scanner.scan();
  return scanner.getTokenValue();
}

/** The texts that the compiler would accept in the string. */
export function stringOffers(
  project: Project,
  { quote }: StringInCode,
  offset: number,
): string[] {
  // The compiler escapes the name of a literal type, but not that of a property.
  return (project.completionsAt(offset)?.entries ?? []).map(({ name, kind }) =>
    kind === ts.ScriptElementKind.string ? unescaped(quote, name) : name,
  );
}
