import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../../scripts/entry-points.js';

const base = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile).config;

/** The workspace's options, as the compiler's API takes them. */
export const compilerOptions = (lib = ['ES2023', 'DOM']) =>
  ts.convertCompilerOptionsFromJson({ ...base.compilerOptions, lib, jsx: 'react-jsx' }, ROOT)
    .options;
