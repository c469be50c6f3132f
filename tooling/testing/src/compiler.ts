import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';

/** Asks the real compiler about code, as if it were a file beside the test. */
export interface Compiler {
  /** All error messages, one to a line; empty if the code compiles. */
  errors(code: string): string;
  /** What an editor offers at the `|` in the code. */
  completions(code: string): string[];
  /** The declaration file that the code emits. */
  declarations(code: string): string;
  /** How many type instantiations the code adds to those of the prelude. */
  instantiations(code: string): number;
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ['@optics/source'],
  jsx: ts.JsxEmit.ReactJSX,
  declaration: true,
  noErrorTruncation: true,
  skipLibCheck: true,
  types: [],
};

/** Compilers share the files that they have parsed, of which TypeScript's own libraries are the most. */
const registry = ts.createDocumentRegistry();
/** The registry tells two snippets apart by their versions, so no two may have the same. */
let lastVersion = 0;

/** `prelude` comes before every piece of code. */
export function createCompiler(prelude: string, options: ts.CompilerOptions = {}): Compiler {
  const folder = dirname(expect.getState().testPath ?? '');
  const file = join(folder, 'snippet.tsx').replaceAll('\\', '/');
  let text = '';
  let version = 0;
  const read = (name: string): string | undefined => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService(
    {
      getCompilationSettings: () => ({ ...OPTIONS, ...options }),
      getScriptFileNames: () => [file],
      getScriptVersion: (name) => String(name === file ? version : 0),
      getScriptSnapshot: (name) => {
        const content = read(name);
        return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
      },
      getCurrentDirectory: () => folder,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: (name) => name === file || ts.sys.fileExists(name),
      readFile: read,
      realpath: (name) => ts.sys.realpath?.(name) ?? name,
    },
    registry,
  );

  const load = (code: string): void => {
    text = `${prelude}\n${code}`;
    version = ++lastVersion;
  };
  const errors = (code: string): string => {
    load(code);
    return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)]
      .map((found) => ts.flattenDiagnosticMessageText(found.messageText, ' '))
      .join('\n');
  };
  const count = (code: string): number => {
    const problems = errors(code);
    if (problems) throw new Error(problems);
    return service.getProgram()?.getInstantiationCount() ?? NaN;
  };

  return {
    errors,
    completions(code) {
      load(code.replace('|', ''));
      const position = prelude.length + 1 + code.indexOf('|');
      const offered = service.getCompletionsAtPosition(file, position, {})?.entries ?? [];
      return offered.map((entry) => entry.name).sort();
    },
    declarations(code) {
      load(code);
      return service.getEmitOutput(file, true).outputFiles[0]?.text ?? '';
    },
    instantiations: (code) => count(code) - count(''),
  };
}
