import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../scripts/entry-points.js';

const base = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile).config;
const optionsWith = (lib) =>
  ts.convertCompilerOptionsFromJson(
    {
      ...base.compilerOptions,
      lib,
      jsx: 'react-jsx',
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
    },
    ROOT,
  ).options;

/** A program in which each source file reads as its declarations: what users see, with no bodies. */
export function declarationsOf(files, lib = ['ES2023', 'DOM']) {
  const options = optionsWith(lib);
  const emitted = new Map();
  const sources = ts.createProgram(files, options);
  sources.emit(undefined, (_name, text, _mark, _onError, [source]) =>
    emitted.set(source.fileName, text),
  );
  const host = ts.createCompilerHost(options, true);
  host.readFile = (name) => emitted.get(name) ?? ts.sys.readFile(name);
  return ts.createProgram(files, options, host);
}
