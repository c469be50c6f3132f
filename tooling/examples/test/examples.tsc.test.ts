import { join } from 'node:path';
import { expect, test } from 'vitest';
import { documentedPrograms } from '../src/documented.js';
import { compile, errorsIn, run, writePrograms } from '../src/programs.js';

const programs = writePrograms(join(import.meta.dirname, '../generated'), documentedPrograms());
const compilation = compile(programs.map(({ file }) => file));

test.each(programs.map((it) => [it.name, it]))('%s compiles and runs', async (_, program) => {
  expect(errorsIn(compilation, program.file)).toEqual([]);
  await run(program);
});
