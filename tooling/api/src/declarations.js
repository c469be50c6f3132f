import ts from 'typescript';
import { compilerOptions } from './compiler-options.js';

// `pnpm check` has the type errors. Looking for them here too would take most of the time.
const DECLARATIONS_ONLY = {
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
};

/** A program in which each source file reads as its declarations: what users see, with no bodies. */
export function declarationsOf(files, lib) {
  const options = { ...compilerOptions(lib), ...DECLARATIONS_ONLY };
  const emitted = new Map();
  const sources = ts.createProgram(files, options);
  sources.emit(undefined, (_name, text, _mark, _onError, [source]) =>
    emitted.set(source.fileName, text),
  );
  const host = ts.createCompilerHost(options, true);
  host.readFile = (name) => emitted.get(name) ?? ts.sys.readFile(name);
  return ts.createProgram(files, options, host);
}
