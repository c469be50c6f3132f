// A hand-written value of each record type of core, adt and alacarte.
import { match, type ADT, type Handlers, type Tagged } from '@optics/adt';
import {
  injectorFrom,
  interpreterFor,
  interpretExpr,
  type ExpressionJSON,
  type Injector,
  type NodeType,
} from '@optics/alacarte';
import { evaluate, stateInjector } from '@optics/alacarte/state';
import {
  optic,
  OpticError,
  opticFromJSON,
  prism,
  type AnyOptic,
  type Miss,
  type OpticJSON,
  type Result,
} from '@optics/core';
import { checkLaws, type LawOptions, type LawViolation } from '@optics/core/laws';
import { fromPlain, type Lens, type Optic, type Prism } from '@optics/core/plain';
import { lay, layOver, type ReadFocus, type StateSource } from '@optics/core/store';
import fc from 'fast-check';

type Jar = { grams: number };
const grams = optic<Jar>().prop('grams');

const found: Result<number, string> = { ok: true, value: 5 };
const lost: Result<number, string> = { ok: false, error: 'empty' };
const filled = prism(
  (jar: Jar) => (jar.grams > 0 ? found : lost),
  (weight) => ({ grams: weight }),
);
[filled.tryGet({ grams: 5 }), filled.tryGet({ grams: 0 })].flat(); // => [found, lost]

export const miss: Miss = { _type: 'Miss', path: '[0]', step: '[0]', index: 0 };
optic<Jar[]>().at(0).tryGet([]); // => { ok: false, error: miss }

const saved: OpticJSON = { type: 'optic', version: 1, steps: [['prop', 'grams']] };
opticFromJSON(saved).getAll({ grams: 5 }); // => [5]

const described: AnyOptic = { path: ['grams'], toString: () => 'grams', toJSON: () => saved };
JSON.stringify(described); // => JSON.stringify(grams)

class JarError extends OpticError {
  constructor(readonly jar: Jar) {
    super('too heavy', { operation: 'fill', path: 'grams', step: 'grams', found: 9, position: 0 });
  }
}
String(new JarError({ grams: 9 })); // => 'OpticError: too heavy'

const plainLens: Lens<Jar, number> = { get: (jar) => jar.grams, set: (n) => ({ grams: n }) };
const plainPrism: Prism<Jar, number> = { get: (jar) => jar.grams || null, set: plainLens.set };
const plainOptics: Optic<Jar, number>[] = [plainLens, plainPrism];
plainOptics.map((plain) => fromPlain(plain).preview({ grams: 0 })); // => [0, undefined]

const fewestOptions: LawOptions<Jar, number> = {
  source: fc.record({ grams: fc.nat() }),
  focus: fc.nat(),
};
const allOptions: LawOptions<Jar, number> = {
  ...fewestOptions,
  equals: (left, right) => JSON.stringify(left) === JSON.stringify(right),
  seed: 1,
  runs: 5,
};
checkLaws(grams, allOptions).ok.toString(); // => 'true'
export const violation: LawViolation = { law: 'get-set', counterexample: {}, message: 'differs' };

export const constant: ReadFocus<number> = { get: () => 1, reflect: () => () => undefined };

const owner = lay({ grams: 1 });
const paths: (readonly unknown[])[] = [];
const source: StateSource<Jar> = {
  get: owner.get,
  set(next, path) {
    paths.push(path);
    owner.set(next);
  },
  subscribe: (listener) => owner.reflect(() => listener(paths.at(-1))),
};
layOver(source).using('grams').set(2);
[owner.get(), ...paths].flat(); // => [{ grams: 2 }, 'grams']

const asSource = (given: Parameters<typeof layOver<Jar>>[0]): StateSource<Jar> => given;
asSource(source).get(); // => { grams: 2 }

type Lid = ADT<{ cork: { mm: number }; none: object }>;
const handlers: Handlers<'_type', Lid> = { cork: ({ mm }) => mm, none: () => 0 };
const cork: Lid & Tagged<'_type'> = { _type: 'cork', mm: 40 };
match<Lid, typeof handlers>(handlers)(cork); // => 40

const Empty: NodeType<'Empty', []> = { name: 'Empty', fields: [], id: Symbol('Empty') };
const { inject, parse } = injectorFrom([Empty]);
const injector: Injector<readonly [typeof Empty]> = { types: [Empty], inject, parse };
const [empty] = injector.inject();
interpretExpr(interpreterFor(Empty, () => 0))(empty()); // => 0

const toggling: ExpressionJSON = {
  type: 'expression',
  version: 1,
  root: { node: 'Toggle', fields: {} },
};
evaluate(stateInjector.parse(toggling))(true); // => false
