// From a state type and a group's config, the type that each lens stores and shows.
import type { AnyOptic, Invalid } from '@optics/core';
import type { Key } from '../actions/format.js';

type Step<T, K> = T extends object ? (K extends keyof T ? T[K] : undefined) : undefined;

/** The type at a path. It includes `undefined` if a parent may be missing. */
type At<T, Path> = unknown extends T
  ? unknown
  : Path extends readonly [infer First, ...infer Rest]
    ? At<Step<T, First>, Rest>
    : T;

type Has<T, K> = T extends object ? (K extends keyof T ? true : never) : never;

/** `unknown` if the state has the path, and otherwise the reason. */
export type Exists<T, Path> = unknown extends T
  ? unknown
  : Path extends readonly [infer First extends Key, ...infer Rest]
    ? [Has<T, First>] extends [never]
      ? Invalid<`the state has no '${First}' here`>
      : Exists<Step<T, First>, Rest>
    : unknown;

/** One lens's part of what was inferred for all: `unknown` if its config has none. */
export type Given<All, Name> = Name extends keyof All ? All[Name] : unknown;

/** Where a lens is: the type at the group's base, and its own path and optic. */
export interface Site<Area, Paths, Optics, Name> {
  area: Area;
  optic: Given<Optics, Name>;
  path: Given<Paths, Name> extends readonly Key[]
    ? Given<Paths, Name>
    : unknown extends Given<Optics, Name>
      ? [Name]
      : [];
}

type AnySite = Record<'area' | 'optic' | 'path', unknown>;

export type AreaOf<State, Base> = At<State, Base>;

export type Stored<S extends AnySite> = S['optic'] extends {
  readonly getAll: (source: never) => (infer Focus)[];
}
  ? Focus
  : At<S['area'], S['path']>;

/** A prism's focus may be absent. */
export type AbsentAt<S extends AnySite> = S['optic'] extends { readonly get: Invalid<string> }
  ? undefined
  : never;

/** What `map` gets. */
export type Read<S extends AnySite> = Stored<S> | AbsentAt<S>;

/** `unknown` if the lens fits the state, and otherwise the reason. */
export type Fits<S extends AnySite> = Exists<S['area'], S['path']> &
  (S['optic'] extends AnyOptic
    ? S['optic'] extends {
        readonly tryGet: (source: NonNullable<At<S['area'], S['path']>>) => unknown;
        readonly modify: (...args: never) => unknown;
      }
      ? unknown
      : Invalid<'the optic must be a lens or prism on the state at this path'>
    : unknown);

/** The compiler does not infer the result of a bare generic function, but can test one against it. */
type ByFit<Mapping, Unmapped> = Mapping extends (stored: Unmapped) => NonNullable<Unmapped>
  ? NonNullable<Unmapped>
  : Mapping extends (stored: Unmapped) => Unmapped
    ? Unmapped
    : Mapping extends (stored: never) => unknown
      ? unknown
      : Unmapped;

type IsBlank<T> = T extends object ? ([keyof T] extends [never] ? true : false) : false;

/** A fallback of `{}` adds nothing to a type that admits it, such as a request's state. */
export type Viewed<Mapped, Unmapped, Config> = unknown extends Mapped
  ? ByFit<MapIn<Config>, Unmapped>
  : Mapped extends unknown
    ? [IsBlank<Mapped>, Record<string, never>] extends [true, NonNullable<Unmapped>]
      ? NonNullable<Unmapped>
      : Mapped
    : never;

type MapIn<Config> = Config extends { readonly map: infer Mapping } ? Mapping : Config;

/** With no state type, all that is known is in the `map`. */
export type Guessed<Config> =
  MapIn<Config> extends (stored: infer Taken) => infer Mapped
    ? { stored: [Taken] extends [never] ? unknown : Taken; viewed: Mapped }
    : { stored: unknown; viewed: unknown };
