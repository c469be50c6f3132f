import { createCompiler } from '@optics/testing/compiler';
import { expect, test } from 'vitest';

const compiler = createCompiler(`
  import { defineAdt, just, match, matchI, matchPI, refinement, variant, type ADT } from '@optics/adt';
  import { optic } from '@optics/core';
  type Ride = ADT<{ walk: object; bus: { line: number } }>;
  const Ride = defineAdt<Ride>();
  declare const ride: Ride;
`);

test.each([
  ['matchI(ride)({ walk: () => 0 })', `Property 'bus' is missing`],
  ['[ride].map(match({ walk: () => 0 }))', `Property 'bus' is missing`],
  ['match({ walk: () => 0 })(ride)', `'"bus"' is not assignable to type '"walk"'`],
  ['Ride.match({ walk: () => 0 })', `Property 'bus' is missing`],
  ['matchI(just(1))({ Just: () => 0 })', `Property 'Nothing' is missing`],
  ['matchPI(ride)({ bus: () => 0 }, (rest) => rest.line)', `Property 'line' does not exist`],
  [`refinement('tram')(ride)`, 'not assignable'],
  [`optic<Ride>().compose(variant('tram'))`, `'"tram"' is not assignable`],
  ['Ride.bus()', 'Expected 1 arguments'],
  [`Ride.bus({ line: '7' })`, `'string' is not assignable to type 'number'`],
  ['Ride.tram', `Property 'tram' does not exist`],
  ['defineAdt<ADT<{ then: object }>>().then()', 'cannot be named then'],
])('%s', (code, message) => {
  expect(compiler.errors(code)).toContain(message);
});
