import { createCompiler } from '@optics/testing/compiler';
import { expect, test } from 'vitest';

const compiler = createCompiler(`
  import { optic } from '@optics/core';
  import { composeOptics, type Lens } from '@optics/core/plain';
  import { all, get, inc, matching, mod, set, updateAll } from '@optics/core/pointfree';
  import { toRamda } from '@optics/core/ramda';
  import { getLens } from '@optics/core/union';
  declare const team: { name: string; scores: number[]; lead?: { name: string } };
`);

test.each([
  [`get('nmae')(team)`, `the data has no 'nmae' here`],
  [`get('lead.name')(team)`, `the data has no 'name' here`],
  [`get('name', all)(team)`, 'no collection'],
  [
    `get('scores', matching((text: string) => text))(team)`,
    'no collection of what the traversal takes',
  ],
  [`set('name')(1)(team)`, 'the value does not have the type of the focus'],
  [`set('name', optic<string>().to(Number))(1)(team)`, 'cannot do this'],
  [`mod('name')(inc)(team)`, 'does not take and return the type of the focus'],
  [`mod('scores', all)((n: number) => String(n))(team)`, 'does not take and return'],
  [`mod('name')((n) => n * 2)(team)`, 'does not take and return'],
  [`mod('scores[0]')((n: number, by: number) => n + by)(team)`, 'Expected 2 arguments'],
  [`updateAll<typeof team>(mod('name')(inc))`, 'not assignable'],
  [`updateAll<typeof team>(set('nmae')(1))`, `the data has no 'nmae' here`],
  [`updateAll(set('name')('a'), set('nmae')(1))(team)`, 'an updater does not fit this data'],
  [`getLens<number | { a: 1 }>()('b')`, `'"b"' is not assignable to parameter of type '"a"'`],
  [`getLens<number | { a: 1 }>()('a').set(2, 0)`, `'2' is not assignable`],
  [`composeOptics({} as Lens<1, 2>, {} as Lens<3, 4>)`, 'not what the next one takes'],
  [`toRamda(optic<number[]>().each())`, 'TraversalKind'],
])('%s', (code, message) => {
  expect(compiler.errors(code)).toContain(message);
});
