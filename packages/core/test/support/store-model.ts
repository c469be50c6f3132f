// A store and the plain optics, side by side under random reads, writes and listeners. Whatever the
// store hands out is frozen at once, and is drawn again at the end.
import { deepFreeze, times } from '@optics/testing';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fromPath, lens, optic, OpticError } from '../../src/index.js';
import { batch, derive } from '../../src/store/index.js';
import { portrait } from './data.js';
import { entriesOf } from './model.js';

const $ = optic();
const isObject = (value) => typeof value === 'object' && value !== null;
const isObjectOrFunction = (value) => isObject(value) || typeof value === 'function';
const hasKeys = (value) => isObject(value) && !(value instanceof Date);

class Box {
  constructor(fields) {
    Object.assign(this, fields);
  }
  get all() {
    return Object.values(this).length;
  }
}
class Failure extends Error {}

/** Makes choices from a stream of numbers. */
export const dice = fc.infiniteStream(fc.noBias(fc.nat())).map((stream) => {
  const below = (count) => stream.next().value % count;
  return { below, oneOf: (options) => options[below(options.length)] };
});

const IDS = [0, 1, 2, 3, 'x'];
const KEYS = ['a', 'b', 'id', '0', 'size'];

/** Lists of rows whose ids repeat, in and around every kind of container. */
export function randomValue(roll, depth, isJson) {
  const { below, oneOf } = roll;
  const inner = () => randomValue(roll, depth - 1, isJson);
  const row = () => ({ id: oneOf(IDS), a: inner(), b: below(3) });
  const rows = () => times(1 + below(4), row);
  const json = [rows, rows, rows, row, row, () => times(below(4), inner)];
  const others = [
    () => new Map(times(below(4), () => [oneOf([...KEYS, 0]), inner()])),
    () => new Box(row()),
    () => Object.assign(Object.create(null), row()),
    () => Object.assign(rows(), { 5: row() }),
    () => times(below(4), () => [oneOf(IDS), inner()]),
    () => oneOf([new Set(rows()), new Date(0), undefined, -0, NaN]),
  ];
  if (depth <= 0) return oneOf([...IDS, null]);
  return oneOf(isJson ? json : [...json, ...others])();
}

/** Steps that go into their source, which in a store may be missing. */
function stepsInto(value, { oneOf, below }, isJson) {
  const keys = value instanceof Set ? [] : entriesOf(value).map(([key]) => key);
  const spare = Array.isArray(value) ? value.length : oneOf(KEYS);
  const key = keys.length > 0 && below(6) > 0 ? oneOf(keys) : spare;
  const byKey = [$.prop(key), $.prop(key), $.at(key), $.entry(key), fromPath([key])];
  const byId = [$.findBy('id', oneOf(IDS)), $.findBy('id', oneOf(IDS)), $.findBy('b', below(3))];
  const rare = [
    $.at(-1),
    $.entry(-1),
    $.findBy(0, oneOf(IDS)),
    $.findBy('length', 2),
    $.prop(oneOf(['length', 'size', 'all', '1', '__proto__'])),
    $.find((row) => isObject(deepFreeze(row))),
    $.pick('a', 'id'),
  ];
  if (!isJson && below(8) === 0) return rare;
  return Array.isArray(value) ? [...byKey, ...byId, ...byId] : [...byKey, ...byKey, byId[0]];
}

const FALLBACK = deepFreeze({ a: 0 });
const STEPS_IN_PLACE = [
  $.defined(),
  $.orElse(FALLBACK),
  $.narrow('b', 1),
  $.when((value) => deepFreeze(value) !== 0),
  lens(deepFreeze, (value) => value),
];

/** A Focus, and the optic that must do the same. */
function randomPlace(root, state, roll, isJson) {
  let place = { focus: root, optic: $ };
  for (let left = roll.below(12) === 0 ? 0 : 2 + roll.below(4); left > 0; left--) {
    const value = attempt(() => place.optic.preview(state)).value;
    if (!hasKeys(value) && roll.below(8) > 0) break;
    const staysInPlace = roll.below(8) === 0;
    const step = roll.oneOf(
      staysInPlace ? STEPS_IN_PLACE : stepsInto(hasKeys(value) ? value : {}, roll, isJson),
    );
    const guarded = staysInPlace ? step : $.when(isObjectOrFunction).compose(step);
    place = { focus: place.focus.focus(step), optic: place.optic.compose(guarded) };
  }
  return place;
}

function attempt(run) {
  try {
    return { value: run() };
  } catch (error) {
    if (error instanceof Failure) return { error: 'failure' };
    if (error instanceof OpticError) return { error: { at: error.at ?? [] } };
    throw error;
  }
}

/**
 * Plays some turns on `root`, whose state is `initial`, and gives what the state must be in the end.
 * `onTurn` gets that after each turn.
 */
export function play(root, initial, roll, { isJson = false, onTurn = undefined } = {}) {
  const { below, oneOf } = roll;
  let state = initial;
  const places = [];
  const watchers = [];
  const handedOut = [];

  function receive(value) {
    if (isObject(value)) handedOut.push([deepFreeze(value), portrait(value)]);
    return value;
  }
  const drawn = ({ value, error }) => error ?? portrait(value, initial);
  const expectedAt = (place) => attempt(() => place.optic.preview(state));

  // Old places are used again, since a store writes in place only where it has written before.
  function somePlace() {
    if (places.length > 0 && below(4) > 0) return oneOf(places.slice(-6));
    places.push(randomPlace(root, state, roll, isJson));
    return places.at(-1);
  }

  function write(place, inStore, byOptic) {
    const expected = attempt(() => byOptic(place.optic)(state));
    expect(attempt(() => inStore(place.focus)).error).toEqual(expected.error);
    if (!expected.error) state = deepFreeze(expected.value);
  }

  const someValue = () => deepFreeze(randomValue(roll, oneOf([0, 0, 0, 1, 2]), isJson));

  function update(sideEffect) {
    const value = someValue();
    const change = oneOf([
      () => value,
      (old) => (Array.isArray(old) ? [...old].reverse() : value),
      (old) => (Array.isArray(old) ? [old.at(-1) ?? 0, ...old] : old),
      (old) => (isJson ? value : { a: old, b: old }),
    ]);
    write(
      somePlace(),
      (focus) => focus.update((old) => (receive(old), sideEffect(true), deepFreeze(change(old)))),
      (byOptic) => byOptic.modify((old) => (sideEffect(false), change(old))),
    );
  }

  function set() {
    const value = someValue();
    write(
      somePlace(),
      (focus) => focus.set(value),
      (byOptic) => byOptic.set(value),
    );
  }

  function read() {
    const place = somePlace();
    expect(drawn(attempt(() => receive(place.focus.get())))).toEqual(drawn(expectedAt(place)));
  }

  function listen() {
    const place = somePlace();
    if (expectedAt(place).error) return;
    const watched = oneOf([place.focus, place.focus, derive([place.focus], receive)]);
    const watcher = { place, heard: receive(place.focus.get()) };
    watcher.stop = watched.reflect(
      (value) => (watcher.heard = receive(value)),
      below(2) ? undefined : (previous, next) => Object.is(receive(previous), receive(next)),
    );
    watchers.push(watcher);
  }

  const remove = () =>
    write(
      somePlace(),
      (focus) => focus.remove(),
      (byOptic) => (source) => byOptic.remove(source),
    );

  const MOVES = [
    ...times(6, () => set),
    remove,
    () => update(() => undefined),
    () => update((isStore) => isStore && read()),
    () =>
      update(() => {
        throw new Failure();
      }),
    read,
    listen,
    () => watchers.splice(below(watchers.length + 2), 1)[0]?.stop(),
  ];

  /** A listener whose place can no longer be read would throw out of a write that has succeeded. */
  function dropRefused() {
    for (const watcher of watchers.filter(({ place }) => expectedAt(place).error)) {
      watchers.splice(watchers.indexOf(watcher), 1)[0].stop();
    }
  }

  for (let turns = 10 + below(30); turns > 0; turns--) {
    batch(() => {
      for (let moves = oneOf([1, 1, 2, 6]); moves > 0; moves--) oneOf(MOVES)();
      dropRefused();
    });
    for (const { place, heard } of watchers) {
      expect(drawn({ value: heard })).toEqual(drawn(expectedAt(place)));
    }
    onTurn?.(state);
  }

  for (const { stop } of watchers) stop();
  for (const [value, picture] of handedOut) expect(portrait(value)).toEqual(picture);
  return state;
}
