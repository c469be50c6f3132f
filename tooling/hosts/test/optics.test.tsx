// Where its parents exist, an optic means the same in every host.
import { iso, lens, optic } from '@optics/core';
import { deepFreeze } from '@optics/testing';
import { describe, expect, test } from 'vitest';
import { HOSTS } from './hosts.js';

const CREW = [
  { id: 1, name: 'Bow', oars: 1 },
  { id: 2, name: 'Stroke', oars: 2 },
];
const DATA = deepFreeze({
  boat: { name: 'Tern', cox: null, length: 8 },
  crew: CREW,
  flags: ['red', 'blue', 'gold'],
  stores: { tea: 3, rope: 1 },
  mooring: { kind: 'buoy', colour: 'red' },
});

const root = optic();
const [boat, crew, flags, stores, mooring] = Object.keys(DATA).map((key) => root.prop(key));
const inBoat = (change) => ({ boat: { ...DATA.boat, ...change } });
const inSecondRow = (change) => ({ crew: [CREW[0], { ...CREW[1], ...change }] });
const isPier = (it) => it.kind === 'pier';
const double = (n) => n * 2;
const refuse = () => expect.unreachable('there is no focus to update');
const NOTHING = {};

// What is done, the optics from the root, the call, what they read, and the keys of the data that change.
// prettier-ignore
const CASES = [
  ['set a property', [boat.prop('name')], ['set', 'Auk'], 'Tern', inBoat({ name: 'Auk' })],
  ['update a property', [boat.prop('length')], ['update', double], 8, inBoat({ length: 16 })],
  ['add a property', [boat.prop('sail')], ['set', 1], undefined, inBoat({ sail: 1 })],
  ['set a property to undefined', [boat.prop('name')], ['set', undefined], 'Tern', inBoat({ name: undefined })],
  ['remove a property', [stores.prop('tea')], ['remove'], 3, { stores: { rope: 1 } }],
  ['remove a property that is absent', [stores.prop('jam')], ['remove'], undefined, NOTHING],

  ['set an element', [flags.at(1)], ['set', 'green'], 'blue', { flags: ['red', 'green', 'gold'] }],
  ['set the element after the last', [flags.at(3)], ['set', 'green'], undefined, NOTHING],
  ['update an element that is absent', [flags.at(9)], ['update', refuse], undefined, NOTHING],
  ['set a key that at does not find', [stores.at('jam')], ['set', 1], undefined, NOTHING],
  ['remove an element', [flags.at(0)], ['remove'], 'red', { flags: ['blue', 'gold'] }],
  ['remove an element that is absent', [flags.at(3)], ['remove'], undefined, NOTHING],
  ['set inside an element', [crew.at(1), root.prop('name')], ['set', 'Two'], 'Stroke', inSecondRow({ name: 'Two' })],
  ['set the last element', [flags.at(-1)], ['set', 'green'], 'gold', { flags: ['red', 'blue', 'green'] }],
  ['remove the last element', [flags.at(-1)], ['remove'], 'gold', { flags: ['red', 'blue'] }],

  ['add an entry', [stores.entry('jam')], ['set', 2], undefined, { stores: { tea: 3, rope: 1, jam: 2 } }],
  ['set an entry to undefined', [stores.entry('tea')], ['set', undefined], 3, { stores: { rope: 1 } }],
  ['update an entry to undefined', [stores, root.entry('tea')], ['update', () => undefined], 3, { stores: { rope: 1 } }],
  ['set an absent entry to undefined', [stores.entry('jam')], ['set', undefined], undefined, NOTHING],
  ['set an element to undefined by entry', [flags.entry(1)], ['set', undefined], 'blue', { flags: ['red', 'gold'] }],
  ['remove an entry', [stores.entry('rope')], ['remove'], 1, { stores: { tea: 3 } }],

  ['set through defined', [boat.prop('name').defined()], ['set', 'Auk'], 'Tern', inBoat({ name: 'Auk' })],
  ['set null through defined', [boat.prop('cox').defined()], ['set', 'Ada'], undefined, NOTHING],
  ['update null through defined', [boat.prop('cox'), root.defined()], ['update', refuse], undefined, NOTHING],
  ['set in the member that is there', [mooring.narrow('kind', 'buoy').prop('colour')], ['set', 'blue'], 'red', { mooring: { kind: 'buoy', colour: 'blue' } }],
  ['set in another member', [mooring.narrow('kind', 'pier').prop('colour')], ['set', 'blue'], undefined, NOTHING],
  ['set below another member', [mooring.narrow(isPier), root.prop('colour')], ['set', 'blue'], undefined, NOTHING],
  ['set another member whole', [mooring.narrow(isPier)], ['set', { kind: 'pier' }], undefined, NOTHING],
  ['remove in another member', [mooring.narrow(isPier).prop('colour')], ['remove'], undefined, NOTHING],
  ['set where a test passes', [boat.prop('length').when((n) => n > 5)], ['set', 4], 8, inBoat({ length: 4 })],
  ['set where a test fails', [boat.prop('length').when((n) => n > 9)], ['set', 4], undefined, NOTHING],

  ['update a fallback', [stores.entry('jam').orElse(5)], ['update', double], 5, { stores: { tea: 3, rope: 1, jam: 10 } }],
  ['update a fallback, in two steps', [stores.entry('jam'), root.orElse(5)], ['update', double], 5, { stores: { tea: 3, rope: 1, jam: 10 } }],
  ['update an element with a fallback', [flags.atOrElse(0, 'none')], ['update', (it) => `${it}!`], 'red', { flags: ['red!', 'blue', 'gold'] }],

  ['set in a row by id', [crew.findBy('id', 2).prop('oars')], ['set', 3], 2, inSecondRow({ oars: 3 })],
  ['set below a row by id', [crew.findBy('id', 2), root.prop('oars')], ['update', double], 2, inSecondRow({ oars: 4 })],
  ['set below a row that is not found', [crew.findBy('id', 9), root.prop('oars')], ['update', refuse], undefined, NOTHING],
  ['set a fallback below a row that is not found', [crew.findBy('id', 9), root.prop('oars').orElse(0)], ['set', 1], undefined, NOTHING],
  ['remove a row by id', [crew.findBy('id', 1)], ['remove'], CREW[0], { crew: [CREW[1]] }],
  ['remove a key of a row by id', [crew.findBy('id', 2), root.prop('oars')], ['remove'], 2, { crew: [CREW[0], { id: 2, name: 'Stroke' }] }],
  ['delete an entry of a row by id', [crew.findBy('id', 2), root.entry('oars')], ['set', undefined], 2, { crew: [CREW[0], { id: 2, name: 'Stroke' }] }],
  ['set in a row by a test', [crew.find((row) => row.oars > 1).prop('name')], ['set', 'Two'], 'Stroke', inSecondRow({ name: 'Two' })],

  ['set some keys', [boat.pick('name', 'length')], ['set', { name: 'Auk', length: 9 }], { name: 'Tern', length: 8 }, inBoat({ name: 'Auk', length: 9 })],
  ['set a reshaped part', [root.reshape({ title: boat.prop('name') }), root.prop('title')], ['set', 'Auk'], 'Tern', inBoat({ name: 'Auk' })],
  ['update through an iso', [boat.prop('length').compose(iso(double, (n) => n / 2))], ['update', (n) => n + 2], 16, inBoat({ length: 9 })],
  ['set through a lens', [boat, lens((it) => it.length, (length, it) => ({ ...it, length }))], ['set', 9], 8, inBoat({ length: 9 })],
];

/** A lens of React Hook Form needs a fixed path, for its name, and has no `remove`. */
const fitsHookForm = ([, optics, [operation]]) =>
  operation !== 'remove' && optics.every(({ path }) => path);

describe.each(Object.entries(HOSTS))('in %s', (host, run) => {
  const cases = host === 'React Hook Form' ? CASES.filter(fitsHookForm) : CASES;
  test.each(cases)('%s', (_, optics, call, read, changes) => {
    const result = run(DATA, optics, call);
    expect(result).toStrictEqual({ read, data: { ...DATA, ...changes } });
    // React Hook Form hands out copies.
    if (changes === NOTHING && host !== 'React Hook Form') expect(result.data).toBe(DATA);
  });
});

// The manual has this table under "When a parent is missing".
describe('where a parent is missing', () => {
  const port = root.prop('home').prop('port');
  const write = (host) => HOSTS[host]({ boat: 'Tern' }, [port], ['set', 'Oban']);

  test('plain data refuses', () => {
    expect(() => write('plain data')).toThrow('expected an object, found undefined');
  });

  test.each(['edit', 'a store', 'Redux'])('%s does nothing', (host) => {
    expect(write(host)).toStrictEqual({ read: undefined, data: { boat: 'Tern' } });
  });

  test.each(['a form', 'React Hook Form'])('%s creates it', (host) => {
    const data = { boat: 'Tern', home: { port: 'Oban' } };
    expect(write(host)).toStrictEqual({ read: undefined, data });
  });
});
