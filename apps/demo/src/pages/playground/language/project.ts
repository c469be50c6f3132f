import ts from 'typescript';
import declarations from 'virtual:declarations';
import { declareData } from '../data/declare.js';
import { readData } from '../data/read-data.js';
import { shapeOf } from '../data/shape.js';

export const CODE_FILE = '/code.ts';
export const DATA_FILE = '/data.d.ts';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // As a module, the code may declare a name that core has too, such as `keys`.
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: declarations.paths,
  // The standard library is among the files.
  noLib: true,
  types: [],
};

/** Core's exports need no import. An alias, unlike a `const`, keeps their types and their docs. */
const GLOBALS = {
  '/core.d.ts': `export * from '@optics/core'; export as namespace OpticsCore;`,
  '/globals.d.ts': declarations.globals
    .map((name) => `import ${name} = OpticsCore.${name};`)
    .join('\n'),
};

/** The visitor's code and the type of their data, as the compiler sees them. */
export class Project {
  readonly service: ts.LanguageService;
  readonly #files = new Map(Object.entries({ ...declarations.files, ...GLOBALS }));
  readonly #versions = new Map<string, number>();

  constructor() {
    this.setCode('');
    this.#write(DATA_FILE, 'type Data = unknown; declare const data: Data;');
    this.service = ts.createLanguageService({
      getCompilationSettings: () => OPTIONS,
      getScriptFileNames: () => [...this.#files.keys()],
      getScriptVersion: (name) => String(this.#versions.get(name) ?? 0),
      getScriptSnapshot: (name) =>
        this.#files.has(name)
          ? ts.ScriptSnapshot.fromString(this.read(name))
          : undefined,
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '',
      fileExists: (name) => this.#files.has(name),
      readFile: (name) => this.#files.get(name),
    });
  }

  read(name: string): string {
    return this.#files.get(name) ?? '';
  }

  completionsAt(offset: number): ts.CompletionInfo | undefined {
    return this.service.getCompletionsAtPosition(CODE_FILE, offset, {
      includeCompletionsWithInsertText: false,
    });
  }

  setCode(code: string): void {
    this.#write(CODE_FILE, code);
  }

  /** Text that cannot be read leaves the type as it was, since it is most likely being typed. */
  setData(text: string): void {
    const reading = readData(text);
    if (reading.ok) this.#write(DATA_FILE, declareData(shapeOf(reading.value.value)));
  }

  #write(name: string, text: string): void {
    if (this.#files.get(name) === text) return;
    this.#files.set(name, text);
    this.#versions.set(name, (this.#versions.get(name) ?? 0) + 1);
  }
}
