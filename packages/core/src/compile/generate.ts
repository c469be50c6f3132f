import { can, READS, TOTAL, WRITES, type Abilities } from '../model/kinds.js';
import type { Steps } from '../model/step.js';
import { argumentNames, constantsFor } from './constants.js';
import { templateFor, type Template } from './templates.js';

interface Operation {
  readonly name: string;
  readonly needs: Abilities;
  readonly way: keyof Template;
  /** The source of the public function. It starts the chain of `set` by calling `set0`, and so on. */
  readonly entry: string;
}

/** The end of a public function that writes `change` at once, or gives an updater. */
const nowOrLaterSource = (firstLink: string): string => `
  if (arguments.length > 1) return orSource(${firstLink}(source, change), source);
  return (later) => orSource(${firstLink}(later, change), later);`;

const GENERATED: readonly Operation[] = [
  { name: 'get', needs: TOTAL, way: 'reading', entry: '(source) => get0(source, identity)' },
  {
    name: 'preview',
    needs: READS,
    way: 'reading',
    entry: `(source) => {
      let first;
      preview0(source, (focus) => { first = focus; return true; });
      return first;
    }`,
  },
  {
    name: 'getAll',
    needs: READS,
    way: 'reading',
    entry: `(source) => {
      const foci = [];
      getAll0(source, (focus) => { foci.push(focus); });
      return foci;
    }`,
  },
  {
    name: 'set',
    needs: WRITES,
    way: 'writing',
    entry: `function (value, source) {
      const change = () => value;
      ${/* @__PURE__ */ nowOrLaterSource('set0')}
    }`,
  },
  {
    name: 'modify',
    needs: READS | WRITES,
    way: 'writing',
    entry: `function (change, source) {
      if (typeof change !== 'function') requireFunction('modify', change);
      ${/* @__PURE__ */ nowOrLaterSource('modify0')}
    }`,
  },
];

/** One function for each step gives each its own inline caches, as hand-written code has. */
function chainSource(steps: Steps, { name, way }: Operation): string {
  const links = steps.map((step, index) => {
    const link = `${name}${index}`;
    const nextLink = `${name}${index + 1}`;
    const body = templateFor(step)[way]({
      ...argumentNames(index),
      next: (focus, key = 'undefined') => `${nextLink}(${focus}, callback, ${key})`,
      handOver: `${link}ByEngine(source, callback)`,
    });
    return `
      const ${link}ByEngine = handOver.${way}(${index}, '${name}', ${nextLink});
      const ${link} = (source, callback, key) => {
        try { ${body} } catch (error) { throw inContext(error, [steps, ${index}, '${name}'], source, key); }
      };`;
  });
  const end = `const ${name}${steps.length} = (focus, callback) => callback(focus);`;
  // Each link is declared after the one that it calls.
  return [end, ...links.reverse()].join('\n');
}

/** Makes each source unique, or the code cache would let optics share their inline caches. */
let serial = 0;
/** One refusal is enough: each further try would be reported as a violation. */
let forbidden = false;

/** The operations of some steps as generated code; or none, where that is forbidden. */
export function generate(steps: Steps): object {
  if (forbidden) return {};
  const offered = GENERATED.filter(({ needs }) => can(steps, needs));
  const constants = constantsFor(steps);
  serial++;
  const source = `'use strict'; // ${serial}
    const { ${Object.keys(constants).join(', ')} } = constants;
    const identity = (focus) => focus;
    const orSource = (result, source) => (result === NONE ? source : result);
    ${offered.map((operation) => chainSource(steps, operation)).join('\n')}
    return { ${offered.map(({ name, entry }) => `${name}: ${entry}`).join(',\n')} };`;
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
