import { createCompiler } from '@optics/testing/compiler';
import { expect, test } from 'vitest';

const compiler = createCompiler(`
  import { optic } from '@optics/core';
  import { LensGroup, optimistic, type RequestState } from '@optics/redux';
  const group = LensGroup.for<{ dock: { open: boolean; wind?: RequestState<string> } }>();
  const dock = group({ basePath: ['dock'], lenses: { open: {}, wind: {} } });
`);

test.each([
  [`dock.get('opne')`, '"open" | "wind"'],
  [`dock.connect(['opne'])`, '"open" | "wind"'],
  [`dock.set({ opne: true })`, `'opne' does not exist`],
  [`dock.get('open').set('yes')`, 'not assignable'],
  [`dock.get('open').view({})`, `Property 'dock' is missing`],
  [`dock.get('wind').request(Promise.resolve(1))`, `'number' is not assignable to type 'string'`],
  [`dock.get('wind').focus('reslt')`, '"result"'],
  [`dock.get('open').entry(1)`, `not assignable to parameter of type 'never'`],
  [`optimistic(dock.get('open'), 'yes', Promise.resolve())`, 'not assignable'],
  [`group({ basePath: ['dokc'], lenses: {} })`, `the state has no 'dokc' here`],
  [`group({ basePath: ['dock'], lenses: { shut: {} } })`, `the state has no 'shut' here`],
  [`group({ lenses: { a: { path: ['dock', 'opne'] } } })`, `the state has no 'opne' here`],
  [`group({ basePath: ['dock'], lenses: { open: (text: string) => text } })`, 'not assignable'],
  [
    `group({ lenses: { a: { optic: optic<number[]>().at(0) } } })`,
    'the optic must be a lens or prism on the state',
  ],
])('%s', (code, message) => {
  expect(compiler.errors(code)).toContain(message);
});
