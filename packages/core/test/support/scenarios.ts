// Random optics that fit random data: each step is chosen after a look at the foci so far.
import { deepFreeze } from '@optics/testing';
import fc from 'fast-check';
import { keys as everyKey, optic, partsOf, together } from '../../src/index.js';
import { anyData, containerOf, KEYS } from './data.js';
import { entriesOf, modelGetAll } from './model.js';

const KIND_OF_STEP = {
  prop: 'Lens',
  entry: 'Lens',
  pick: 'Lens',
  atOrElse: 'Lens',
  orElse: 'Lens',
  each: 'Traversal',
  filter: 'Traversal',
  keys: 'Traversal',
  together: 'Traversal',
  partsOf: 'Lens',
};

export function kindOf(steps) {
  const kinds = steps.map(([name]) => KIND_OF_STEP[name] ?? 'Prism');
  return ['Traversal', 'Prism'].find((kind) => kinds.includes(kind)) ?? 'Lens';
}

const evenKey = (_, key) => typeof key !== 'number' || key % 2 === 0;
const oddKey = (value, key) => !evenKey(value, key);
const isNumber = (value) => typeof value === 'number';

/** Lawful steps give the same answer after a write: their tests look at keys and containers. */
function candidates(sample, choice, lawful) {
  const container = containerOf(sample);
  const keys = container === 'leaf' ? [] : entriesOf(sample).map(([key]) => key);
  const missing = container === 'array' ? 7 : KEYS[choice % KEYS.length];
  const key = lawful || choice % 4 ? keys[choice % keys.length] : missing;
  const keyed = key !== undefined && container !== 'set' && container !== 'leaf';
  const record = keyed && container === 'record';
  const searchable = container !== 'leaf' && !(lawful && container === 'set');
  return [
    container !== 'leaf' && ['each'],
    searchable && ['filter', lawful ? evenKey : isNumber],
    searchable && ['find', lawful ? evenKey : (value) => !isNumber(value)],
    keyed && ['at', key],
    container === 'array' && ['at', -1 - (choice % 3)],
    record && ['prop', key],
    record && ['prop', key],
    keyed && container !== 'array' && ['entry', key],
    searchable && container !== 'set' && ['together', [['filter', oddKey]], [['filter', evenKey]]],
    keyed && keys.length > 1 && ['together', [['at', keys.at(-1)]], [['at', keys[0]]]],
    !lawful &&
      keyed && ['together', [['filter', isNumber]], [['find', (value) => !isNumber(value)]]],
    !lawful && keyed && container !== 'array' && ['keys'],
    !lawful && keyed && ['partsOf', [choice % 2 ? ['each'] : ['filter', isNumber]]],
    !lawful && record && ['pick', ...new Set([key, 'a'])],
    !lawful && searchable && ['findBy', 'a', 1],
    !lawful && container === 'array' && ['atOrElse', key ?? 0, 'spare'],
    !lawful && ['orElse', deepFreeze({ a: 1 })],
    !lawful && ['defined'],
    !lawful && ['when', (value) => value !== 1],
  ].filter(Boolean);
}

function chooseSteps(source, choices, lawful) {
  const steps = [];
  for (const choice of choices) {
    const foci = modelGetAll(steps, source);
    const sample = foci[choice % foci.length];
    const options = candidates(sample, choice >> 8, lawful);
    if (foci.length === 0 || options.length === 0) break;
    const step = options[(choice >> 4) % options.length];
    // A lawful `prop` or `entry` never meets a missing key, where writing `undefined` is a change.
    const needsKey = lawful && (step[0] === 'prop' || step[0] === 'entry');
    const fits = (value) =>
      containerOf(value) === containerOf(sample) &&
      (!needsKey || entriesOf(value).some(([k, part]) => k === step[1] && part !== undefined));
    if (!foci.every(fits)) steps.push(['narrow', fits]);
    steps.push(step);
  }
  return steps;
}

const CONSTRUCTORS = { keys: everyKey, together, partsOf };

const build = (steps) =>
  steps.reduce(
    (made, [name, ...args]) =>
      name in CONSTRUCTORS
        ? made.compose(CONSTRUCTORS[name](...args.map(build)))
        : made[name](...args),
    optic(),
  );

/** `{ source, steps, subject }`, where `subject` is composed from two halves of the steps. */
export const scenarios = ({ lawful, prepare = (made) => made, data = anyData }) =>
  fc
    .tuple(data, fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 6 }))
    .map(([source, choices]) => {
      const steps = chooseSteps(source, choices, lawful);
      const half = steps.length >> 1;
      const subject = build(steps.slice(0, half)).compose(build(steps.slice(half)));
      return { source, steps, subject: prepare(subject) };
    });

/** The name of the last step that goes anywhere. */
export const lastMoveOf = (steps) =>
  steps.findLast(([name]) => !['when', 'narrow', 'defined', 'orElse'].includes(name))?.[0];

/** For the steps whose focus cannot take just any object. */
export const FITTING_CHANGES = {
  keys: (key) => `my ${key}`,
  partsOf: (parts) => parts.toReversed(),
};
