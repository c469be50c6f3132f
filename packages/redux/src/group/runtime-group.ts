import { isOptic } from '@optics/core';
import { fail, isRecord, sameInOrder, WeakCache } from '@optics/internal';
import { groupAction, type Key, type LensAction } from '../actions/format.js';
import { ConnectedLens, type Connection } from './connected-lens.js';
import { EnhancedLens } from './enhanced-lens.js';
import { innerOf } from './inner.js';

function createLens(name: string, basePath: readonly Key[], given: unknown): EnhancedLens {
  const operation = `The lens ${name}`;
  const config = typeof given === 'function' ? { map: given } : given;
  if (!isRecord(config) || isOptic(config))
    fail(operation, '{ path?, optic?, map? } or a map function', given);
  const { optic, map, path = optic === undefined ? [name] : [] } = config;
  if (!Array.isArray(path)) fail(operation, 'an array as its path', path);
  if (optic !== undefined && !isOptic(optic)) fail(operation, 'an optic', optic);
  if (map !== undefined && typeof map !== 'function') fail(operation, 'a function as its map', map);
  const target = {
    path: [...basePath, ...(path as Key[])],
    ...(optic && { optic: optic.toJSON() }),
  };
  return new EnhancedLens(name, target, map as never);
}

const byName = <T>(names: readonly string[], make: (name: string) => T): Record<string, T> =>
  Object.fromEntries(names.map((name) => [name, make(name)]));

/** A `LensGroup` at run time. Its functions work detached. */
export class RuntimeGroup {
  readonly #lenses: ReadonlyMap<string, EnhancedLens>;
  /** A selector must give the same object while its parts are the same. */
  readonly #lastViews = new WeakCache<string, Record<string, unknown>>();

  static for(): (config: never) => RuntimeGroup {
    return (config) => new this(config);
  }

  constructor({ basePath = [], lenses }: { basePath?: unknown; lenses?: unknown }) {
    if (!Array.isArray(basePath)) fail('LensGroup', 'an array as its basePath', basePath);
    if (!isRecord(lenses)) fail('LensGroup', 'an object as its lenses', lenses);
    this.#lenses = new Map(
      Object.entries(lenses).map(([name, config]) => [
        name,
        createLens(name, basePath as Key[], config),
      ]),
    );
  }

  readonly get = (name: string): EnhancedLens =>
    this.#lenses.get(name) ??
    fail('LensGroup', `one of its lenses (${[...this.#lenses.keys()].join(', ')})`, name);

  readonly pick = (names: readonly string[]): Record<string, EnhancedLens> =>
    Array.isArray(names) ? byName(names, this.get) : fail('LensGroup', 'an array of names', names);

  readonly set = (values: object): LensAction => {
    const writes = Object.entries(values).map(([name, next]) => this.get(name).set(next));
    const [first, second] = writes;
    return first && !second ? first : groupAction(Object.keys(values), writes);
  };

  readonly view = (names: readonly string[], state: unknown): Record<string, unknown> => {
    const viewed = byName(Object.keys(this.pick(names)), (name) => this.get(name).view(state));
    const key = JSON.stringify(names);
    const last = this.#lastViews.get(key);
    if (last && sameInOrder(last, viewed, 1)) return last;
    this.#lastViews.set(key, viewed);
    return viewed;
  };

  readonly viewAll = (state: unknown): Record<string, unknown> =>
    this.view([...this.#lenses.keys()], state);

  readonly connect = (
    names: readonly string[],
  ): ((state: unknown) => Record<string, ConnectedLens>) => {
    const known = Object.keys(this.pick(names));
    const last = new Map<string, Connection>();
    return (state) =>
      byName(known, (name) => {
        const lens = this.get(name);
        const { read, isSame } = innerOf(lens, 'connect');
        const stored = read(state);
        const previous = last.get(name);
        if (previous && isSame(previous.stored, stored)) return previous.connected;
        const connected = new ConnectedLens(lens, stored);
        last.set(name, { stored, connected });
        return connected;
      });
  };
}
