// From what a callback of `reflect` or `join` returns, to a shape.
import { failBecause } from '@optics/internal';
import { partOf, type Shape } from './shape.js';
import { lensFor, stateIn, stateOf, type AnyLens } from './state.js';

/** Spreading a dictionary copies this, and so says that the rest belongs to the new shape. */
const REST = Symbol('rest');

interface Rest {
  readonly base: Shape;
  readonly taken: readonly string[];
}

/** An object with a lens under every key. Nothing at run time knows which keys there are. */
export function dictionaryOf(lens: AnyLens): object {
  const { shape } = stateOf(lens);
  const taken = new Set<string>();
  return new Proxy(
    {},
    {
      get(_, key) {
        if (typeof key === 'symbol')
          return key === REST ? ({ base: shape, taken: [...taken] } satisfies Rest) : undefined;
        taken.add(key);
        return lensFor(lens, partOf(shape, key));
      },
      // A spread then copies the keys already named, and a rest pattern leaves them out.
      ownKeys: () => [...taken, REST],
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    },
  );
}

interface Reshaping {
  readonly operation: string;
  readonly control: unknown;
  readonly mixesForms?: boolean;
}

export function shapeFrom(result: unknown, base: Shape, reshaping: Reshaping): Shape {
  const { operation, control, mixesForms } = reshaping;
  const given = stateIn(result);
  if (given) {
    const lens = result as AnyLens;
    const { shape, family } = given;
    if (lens.control === control) return shape;
    return mixesForms
      ? { kind: 'foreign', path: [], shape, relative: lens, formId: family.id }
      : failBecause(operation, 'cannot mix lenses of two forms', result);
  }
  if (typeof result !== 'object' || result === null) {
    failBecause(operation, `expected lenses, or objects of them, found ${String(result)}`, result);
  }
  const rest = (result as { [REST]?: Rest })[REST];
  const parts = new Map(
    Object.entries(result).map(([key, part]) => [key, shapeFrom(part, base, reshaping)]),
  );
  return {
    kind: 'object',
    path: (rest?.base ?? base).path,
    parts,
    base: rest?.base ?? base,
    restWithout: rest?.taken,
  };
}

/** A callback that returns `[row]` is about a list, and is asked again for each of its rows. */
export function reflect<Lens extends AnyLens>(
  lens: Lens,
  describe: (subject: Lens) => unknown,
  { mixesForms = false } = {},
): Lens {
  const { shape } = stateOf(lens);
  const reshaping = { operation: 'reflect', control: lens.control, mixesForms };
  const result = describe(lens);
  if (!Array.isArray(result)) return lensFor(lens, shapeFrom(result, shape, reshaping));
  if (result.length !== 1)
    failBecause('reflect', `expected one row in the list, found ${result.length}`, result);
  const row = (index: number): Shape => {
    const base = partOf(shape, index);
    return shapeFrom((describe(lensFor(lens, base)) as unknown[])[0], base, reshaping);
  };
  return lensFor(lens, { kind: 'list', path: shape.path, row });
}
