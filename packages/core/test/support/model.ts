// A slow and obvious account of the built-in steps, which shares no code with the engine.
// A step is `[name, ...arguments]`.
import { containerOf } from './data.js';

export const DELETE = Symbol('delete');

/** A write that the engine must refuse too. */
export class Refused extends Error {}

export function entriesOf(source) {
  const container = containerOf(source);
  if (container === 'map' || container === 'set') return [...source.entries()];
  return Object.keys(source).map((key) => [container === 'array' ? +key : key, source[key]]);
}

function withEdits(source, edits) {
  const container = containerOf(source);
  const pairs = new Map(entriesOf(source));
  for (const [key, value] of edits) pairs.set(key, value);
  const kept = [...pairs].filter(([, value]) => value !== DELETE);
  let copy;
  if (container === 'map') copy = new Map(kept);
  if (container === 'set') copy = new Set(kept.map(([, value]) => value));
  if (container === 'record') {
    const symbols = Object.getOwnPropertySymbols(source).map((key) => [key, source[key]]);
    copy = Object.fromEntries([...kept, ...symbols]);
  }
  if (container === 'array') {
    copy = new Array(source.length);
    for (const [index, value] of pairs) copy[index] = value;
    for (let index = copy.length - 1; index >= 0; index--) {
      if (copy[index] === DELETE) copy.splice(index, 1);
    }
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source));
}

/** The `[key, value]` pairs that a step into a container focuses on. */
function selected([name, first, second], source) {
  const all = entriesOf(source);
  const key = containerOf(source) === 'array' && first < 0 ? first + source.length : first;
  const existing = all.filter(([found]) => found === key);
  const passing = (test) => all.filter(([found, value]) => test(value, found));
  switch (name) {
    case 'prop':
    case 'entry':
      return existing.length ? existing : [[key, undefined]];
    case 'at':
      return existing;
    case 'atOrElse':
      return existing.length ? existing : [[key, second]];
    case 'each':
      return all;
    // Its branches are single steps, to different elements.
    case 'together':
      return [first, second].flatMap(([step]) => selected(step, source));
    case 'filter':
      return passing(first);
    case 'find':
      return passing(first).slice(0, 1);
    default:
      return passing(
        (value) => containerOf(value) === 'record' && Object.is(value[first], second),
      ).slice(0, 1);
  }
}

function renamed(source, change) {
  const isMap = containerOf(source) === 'map';
  const entries = entriesOf(source);
  const results = entries.map(([key]) => change(key));
  if (results.every((result) => result.length === 0)) return [];
  const pairs = entries.flatMap(([key, value], index) => {
    const next = results[index].length ? results[index][0] : key;
    if (next === DELETE) return [];
    if (!isMap && !['string', 'number'].includes(typeof next)) throw new Refused();
    return [[isMap ? next : String(next), value]];
  });
  if (new Map(pairs).size < pairs.length) throw new Refused();
  if (entries.every(([key], index) => pairs[index] && Object.is(key, pairs[index][0])))
    return [source];
  const symbols = Object.getOwnPropertySymbols(source).map((key) => [key, source[key]]);
  const copy = isMap ? new Map(pairs) : Object.fromEntries([...pairs, ...symbols]);
  return [Object.setPrototypeOf(copy, Object.getPrototypeOf(source))];
}

/** Gives `[next]`, or `[]` if no write arrived. `change` does likewise. */
function updateStep(step, source, change) {
  const [name, first] = step;
  if (name === 'defined') return source == null ? [] : change(source);
  if (name === 'when' || name === 'narrow') return first(source) ? change(source) : [];
  if (name === 'orElse') return change(source ?? first);
  if (name === 'pick') {
    const keys = step.slice(1);
    const stored = new Map(entriesOf(source));
    const shown = Object.fromEntries(keys.filter((k) => stored.has(k)).map((k) => [k, source[k]]));
    return change(shown).map((next) => {
      const given = new Map(entriesOf(next));
      const edits = keys
        .filter((k) => given.has(k) !== stored.has(k) || !Object.is(given.get(k), stored.get(k)))
        .map((k) => [k, given.has(k) ? given.get(k) : DELETE]);
      return edits.length ? withEdits(source, edits) : source;
    });
  }

  if (name === 'keys') return renamed(source, change);
  if (name === 'partsOf') {
    const foci = modelGetAll(first, source);
    return change([...foci]).map((next) => {
      if (!Array.isArray(next) || next.length !== foci.length) throw new Refused();
      const values = [...next];
      return modelModify(first, () => values.shift(), source);
    });
  }

  const stored = new Map(entriesOf(source));
  const writes = selected(step, source)
    .flatMap(([key, value]) => change(value).map((next) => [key, next]))
    .map(([key, next]) => [key, name === 'entry' && next === undefined ? DELETE : next])
    .filter(([key, next]) => stored.has(key) || (next !== DELETE && name !== 'atOrElse'));
  const edits = writes.filter(
    ([key, next]) => !stored.has(key) || !Object.is(stored.get(key), next),
  );
  if (writes.length === 0) return [];
  return [edits.length ? withEdits(source, edits) : source];
}

const update = ([step, ...rest], source, change) =>
  step ? updateStep(step, source, (value) => update(rest, value, change)) : change(source);

export function modelModify(steps, change, source) {
  const result = update(steps, source, (value) => [change(value)]);
  return result.length ? result[0] : source;
}

export function modelGetAll(steps, source) {
  const found = [];
  update(steps, source, (value) => (found.push(value), []));
  return found;
}
