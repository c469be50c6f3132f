import type { AnyOptic } from '@optics/core';
import type { Key, LensAction } from '../actions/format.js';
import type {
  AbsentAt,
  AreaOf,
  Exists,
  Fits,
  Given,
  Guessed,
  Read,
  Site,
  Stored,
  Viewed,
} from './config-types.js';
import type { ConnectedLens } from './connected-lens.js';
import type { LensWith } from './deeper-types.js';
import type { Next } from './enhanced-lens.js';
import { RuntimeGroup } from './runtime-group.js';

/** For each lens, what it stores and what it shows. */
type LensTypes = Record<string, { stored: unknown; viewed: unknown }>;

type LensOf<State, Type extends LensTypes[string]> = LensWith<
  State,
  Type['stored'],
  Type['viewed'],
  'mayBeAbsent' extends keyof Type ? undefined : never
>;

type ViewsOf<Types extends LensTypes, Name extends keyof Types> = {
  [Each in Name]: Types[Each]['viewed'];
};

/** Named lenses on one area of a Redux state. */
export interface LensGroup<State = unknown, Types extends LensTypes = LensTypes> {
  /** One lens. */
  get<Name extends keyof Types>(name: Name): LensOf<State, Types[Name]>;
  /** Several lenses, by name. */
  pick<Name extends keyof Types>(
    names: readonly Name[],
  ): { [Each in Name]: LensOf<State, Types[Each]> };
  /** One action that writes through several lenses. */
  set<Name extends keyof Types>(values: {
    readonly [Each in Name]: Next<Types[Each]['stored']>;
  }): LensAction;
  /** The values of some lenses. The object is the same for as long as they are. */
  view<Name extends keyof Types>(names: readonly Name[], state: State): ViewsOf<Types, Name>;
  /** The values of all lenses. */
  viewAll(state: State): ViewsOf<Types, keyof Types>;
  /** A `mapStateToProps` that gives a connected lens for each name. */
  connect<Name extends keyof Types>(
    names: readonly Name[],
  ): (state: State) => {
    [Each in Name]: ConnectedLens<Types[Each]['stored'], Types[Each]['viewed']>;
  };
}

/** A `map` function alone, or these three. */
type LensConfig =
  | ((stored: never) => unknown)
  | {
      readonly path?: readonly Key[];
      readonly optic?: AnyOptic;
      readonly map?: (stored: never) => unknown;
    };

/**
 * Paths, optics and the results of `map` are each inferred on their own, so that the first two are
 * known by the time a `map` needs the type of its parameter. `call` admits a bare function.
 */
type Configs<Area, Paths, Optics, Views, Whole> = {
  readonly [Name in keyof Whole]: Whole[Name];
} & {
  readonly [Name in keyof Paths]: { readonly path?: Paths[Name]; readonly call?: unknown };
} & {
  readonly [Name in keyof Optics]: { readonly optic?: Optics[Name]; readonly call?: unknown };
} & {
  readonly [Name in keyof Views]:
    | ((stored: Read<Site<Area, Paths, Optics, Name>>) => Views[Name])
    | {
        readonly map?: (stored: Read<Site<Area, Paths, Optics, Name>>) => Views[Name];
        readonly path?: readonly Key[];
        readonly optic?: AnyOptic;
        readonly call?: undefined;
      };
};

type AllFit<Area, Paths, Optics> = {
  readonly [Name in keyof Paths]: Fits<Site<Area, Paths, Optics, Name>>;
};

type TypesOf<Area, Paths, Optics, Views, Whole> = {
  [Name in keyof Views]: {
    stored: Stored<Site<Area, Paths, Optics, Name>>;
    viewed: Viewed<Views[Name], Read<Site<Area, Paths, Optics, Name>>, Given<Whole, Name>>;
  } & (undefined extends AbsentAt<Site<Area, Paths, Optics, Name>>
    ? { mayBeAbsent?: true }
    : unknown);
};

interface LensGroupConstructor {
  /**
   * With no state type, each lens has the type that its `map` gives, or else `unknown`.
   *
   * {@link LensGroup} has the settings of a lens.
   */
  new <Lenses extends Record<string, LensConfig>>(config: {
    readonly basePath?: readonly Key[];
    readonly lenses: Lenses;
  }): LensGroup<unknown, { [Name in keyof Lenses]: Guessed<Lenses[Name]> }>;

  /** A group whose paths are checked against `State`, and whose lenses take their types from it. */
  for<State>(): <
    const Paths,
    Optics,
    Views,
    Whole,
    const Base extends readonly Key[] = [],
  >(config: {
    readonly basePath?: Base & Exists<State, Base>;
    readonly lenses: Configs<AreaOf<State, Base>, Paths, Optics, Views, Whole> &
      NoInfer<AllFit<AreaOf<State, Base>, Paths, Optics>>;
  }) => LensGroup<State, TypesOf<AreaOf<State, Base>, Paths, Optics, Views, Whole>>;
}

/**
 * Declares lenses under a `basePath`. Each is `{ path?, optic?, map? }`, or just its `map`. The path
 * defaults to the lens's name, and `map` changes only what is viewed.
 *
 * An `optic` leads on from the path, or with no `path` from `basePath`. It travels in the action,
 * so it must be a lens or prism that can be saved.
 *
 * @example
 * type State = { ui: { zoom?: number } };
 * const ui = LensGroup.for<State>()({ basePath: ['ui'], lenses: { zoom: (zoom) => zoom ?? 1 } });
 * ui.get('zoom').view({ ui: {} }); // => 1
 */
export const LensGroup = RuntimeGroup as unknown as LensGroupConstructor;
