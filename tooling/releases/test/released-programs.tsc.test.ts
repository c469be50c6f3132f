// A failure here is a break for users. Mend the packages: the frozen programs are never edited.
import { documentedPrograms } from '@optics/examples/documented';
import { compile, errorsIn, run, writePrograms } from '@optics/examples/programs';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ENTRY_POINTS } from '../../../scripts/entry-points.js';
import { unpassedFunctions, unpassedMethods } from '../src/gaps/callbacks.js';
import { unomittedMembers, unwrittenMembers } from '../src/gaps/records.js';
import {
  CHECKSUMS,
  checksumsOf,
  FROZEN,
  handWrittenPrograms,
  manualPrograms,
  VERSIONS,
} from '../src/releases.js';

const filesOf = (some) => some.map(({ file }) => file);
const generated = (name) => join(import.meta.dirname, '../generated', name);
const isBuilt = Boolean(process.env.TEST_BUILT);

// tooling/examples runs today's manual against the sources, so what is still in it needs no second run.
const runElsewhere = new Set(isBuilt ? [] : documentedPrograms().map(({ code }) => code.trim()));
const examples = manualPrograms().filter(({ code }) => !runElsewhere.has(code.trim()));

const handWritten = writePrograms(generated('hand-written'), handWrittenPrograms());
const programs = [...handWritten, ...writePrograms(generated('manual'), examples)];
const sources = isBuilt ? [] : ENTRY_POINTS.map(({ source }) => source);
const compilation = compile([...filesOf(programs), ...sources]);

test.each(programs.map((it) => [it.name, it]))('%s compiles and runs', async (_, program) => {
  expect(errorsIn(compilation, program.file)).toEqual([]);
  await run(program);
});

test.each(VERSIONS)('the files of %s are as they were frozen', (version) => {
  const folder = join(FROZEN, version);
  expect(checksumsOf(folder)).toBe(readFileSync(join(folder, CHECKSUMS), 'utf8'));
});

// These read the sources, which a run against the build does not load.
describe.skipIf(isBuilt)('a program, frozen or in next/,', () => {
  const files = filesOf(handWritten);

  test('writes each member of each exported record type', () => {
    expect(unwrittenMembers(compilation, files)).toEqual([]);
    expect(unwrittenMembers(compilation, [])).toContain('react: FormState.submitCount');
  });

  test('leaves out each optional member of those, and each option', () => {
    expect(unomittedMembers(compilation, files)).toEqual([]);
    expect(unomittedMembers(compilation, [])).toContain('react: FormOptions.schema');
  });

  test('passes each method of one parameter as a callback', () => {
    expect(unpassedMethods(compilation, files)).toEqual([]);
    expect(unpassedMethods(compilation, [])).toContain('react: Form.setFocus');
  });

  test('passes each exported function of one parameter as a callback', () => {
    expect(unpassedFunctions(compilation, files)).toEqual([]);
    expect(unpassedFunctions(compilation, [])).toContain('core/store: lay');
  });
});

test('the programs refuse a store that has been broken on purpose', () => {
  const paths = { '@optics/core/store': [join(import.meta.dirname, 'broken-store.ts')] };
  const onStore = handWritten.filter(({ code }) => code.includes('@optics/core/store'));
  const broken = compile(filesOf(onStore), { paths });
  const errors = onStore.flatMap(({ file }) => errorsIn(broken, file)).join('');
  expect(errors).toMatch(/1\.1\.0-records-core.*Property 'keys' is missing/);
  expect(errors).toMatch(/1\.0\.0-point-free-core.*name\?: string.*not assignable/);
  expect(errors).toMatch(/1\.1\.0-point-free.*has no exported member 'readAsServed'/);
});
