// Compiles and runs programs, each given as `{ name, code }`, as a user's modules.
import { compilerOptions } from '@optics/api/compiler-options';
import { CONDITIONS } from '@optics/testing/conditions';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { expect } from 'vitest';
import { withAssertions } from './assertions.js';

/** Replaces `folder` by one with a module for each program, and gives each its `file`. */
export function writePrograms(folder, programs) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return programs.map((program) => {
    const file = join(folder, `${program.name}.${/<\/|\/>/.test(program.code) ? 'tsx' : 'ts'}`);
    writeFileSync(file, withAssertions(program.code, file));
    return { ...program, file };
  });
}

/** One compilation for all the files. Each is checked only when `errorsIn` asks for it. */
export const compile = (files, options = {}) =>
  ts.createProgram(files, { ...compilerOptions(), customConditions: CONDITIONS, ...options });

export function errorsIn(compilation, file) {
  const source = compilation.getSourceFile(file);
  return [
    ...compilation.getSyntacticDiagnostics(source),
    ...compilation.getSemanticDiagnostics(source),
  ].map((found) => ts.formatDiagnostic(found, ts.createCompilerHost({})));
}

/** Runs a program. Of those on forms, it also renders each component that takes no props. */
export async function run({ name, file }) {
  const exported = await import(/* @vite-ignore */ file);
  if (!name.includes('docs-forms')) return;
  for (const component of Object.values(exported)) {
    if (component.length === 0) expect(renderToString(createElement(component))).not.toBe('');
  }
}
