import { openDraft, put } from '../data/copy.js';
import { ARRAY } from '../data/shape.js';
import { PARTIAL, READ_ONLY, WRITE_ONLY } from '../engine/flags.js';
import { visitFrom } from '../engine/read.js';
import { NONE, REMOVE, type Change, type Steps } from '../engine/step.js';
import { flagsOf } from '../engine/steps-of.js';
import { updateFrom } from '../engine/write.js';
import { inContext } from '../errors/in-context.js';
import { callable } from '../errors/refuse.js';
import { templateFor } from './templates.js';

/** Each operation: the flags that rule it out, and its source, which starts its chain at `name0`. */
const OPERATIONS = {
  get: [PARTIAL, 'read', '(s) => get0(s, identity)'],
  preview: [
    WRITE_ONLY,
    'read',
    '(s) => { let first; preview0(s, (a) => { first = a; return true; }); return first; }',
  ],
  getAll: [
    WRITE_ONLY,
    'read',
    '(s) => { const all = []; getAll0(s, (a) => !all.push(a)); return all; }',
  ],
  set: [
    READ_ONLY,
    'write',
    'function (a, s) { const f = () => a; return arguments.length > 1 ? done(set0(s, f), s) : (s) => done(set0(s, f), s); }',
  ],
  modify: [
    READ_ONLY | WRITE_ONLY,
    'write',
    `function (f, s) {
      if (typeof f !== 'function') callable(f, 'modify');
      return arguments.length > 1 ? done(modify0(s, f), s) : (s) => done(modify0(s, f), s);
    }`,
  ],
} as const;

/** One function for each step gives each its own inline caches, as hand-written code has. */
const chain = (steps: Steps, operation: string, way: 'read' | 'write'): string =>
  steps
    .map((step, index) => {
      const rest = `${operation}${index + 1}`;
      const body = templateFor(step)[way]({
        key: `k${index}`,
        value: `v${index}`,
        next: (focus) => `${rest}(${focus}, f)`,
        other: `${way}Step(${index}, '${operation}', s, ${rest}, f)`,
      });
      return `const ${operation}${index} = (s, f) => { ${body} };`;
    })
    .concat(`const ${operation}${steps.length} = (s, f) => f(s);`)
    .join('\n');

type Rest = (focus: unknown, callback: Change) => unknown;

/** What generated code can name. */
function constantsFor(steps: Steps): Record<string, unknown> {
  const handOver =
    (run: (step: Steps, next: Change, source: unknown) => unknown) =>
    (index: number, operation: string, source: unknown, rest: Rest, callback: Change): unknown => {
      try {
        return run(steps.slice(index, index + 1), (focus) => rest(focus, callback), source);
      } catch (error) {
        throw inContext(error, steps, index, operation);
      }
    };
  const writeStep = handOver((step, next, source) => updateFrom(step, '', next, 0, source));
  return {
    ...Object.fromEntries(
      steps.flatMap(({ args }, index) => [
        [`k${index}`, args[0]],
        [`v${index}`, args[1]],
      ]),
    ),
    NONE,
    REMOVE,
    ARRAY,
    openDraft,
    put,
    callable,
    is: Object.is,
    isArray: Array.isArray,
    protoOf: Object.getPrototypeOf,
    objectProto: Object.prototype,
    arrayProto: Array.prototype,
    tag: Symbol.toStringTag,
    readStep: handOver((step, next, source) => visitFrom(step, '', next, undefined, 0, source)),
    // Only the engine's own run of the last step knows that it may insert.
    writeStep: (...args: Parameters<typeof writeStep>): unknown =>
      args[0] === steps.length - 1
        ? updateFrom(steps, args[1], args[4], args[0], args[2])
        : writeStep(...args),
  };
}

/** Makes each source unique, or the code cache would let optics share their inline caches. */
let serial = 0;
/** One refusal is enough: each further try would be reported as a violation. */
let forbidden = false;

/** The operations of some steps as generated code; or none, where that is forbidden. */
export function generate(steps: Steps): object {
  if (forbidden) return {};
  const offered = Object.entries(OPERATIONS).filter(
    ([, [ruledOut]]) => !(flagsOf(steps) & ruledOut),
  );
  const constants = constantsFor(steps);
  const source = `'use strict'; // ${++serial}
    const { ${Object.keys(constants).join(', ')} } = constants;
    const identity = (a) => a, done = (result, s) => (result === NONE ? s : result);
    ${offered.map(([name, [, way]]) => chain(steps, name, way)).join('\n')}
    return { ${offered.map(([name, [, , entry]]) => `${name}: ${entry}`).join(',\n')} };`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this entry point exists for it
    return (new Function('constants', source) as (given: object) => object)(constants);
  } catch (error) {
    // Engines refuse with various errors. A SyntaxError would be a fault of ours.
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return {};
  }
}
