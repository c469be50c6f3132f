// What the compiler offers where a path goes wrong. The same list is the editor's completion.

type Dotted<Done extends string, Name extends string> = Done extends '' ? Name : `${Done}.${Name}`;

type WithKey<Done extends string, Key> = Key extends string
  ? Key extends '' | `${string}${'.' | '[' | ']' | '?'}${string}`
    ? `${Done}["${Key}"]`
    : Dotted<Done, Key>
  : Key extends number
    ? `${Done}[${Key}]`
    : never;

/** The ways to go one step on from the path `Done`, whose focus is a `T`. */
export type Offers<T, Done extends string> = [T] extends [readonly unknown[]]
  ? `${Done}[0]` | `${Done}[*]`
  : [T] extends [ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>]
    ? `${Done}[*]`
    : [T] extends [object]
      ? WithKey<Done, keyof T>
      : [NonNullable<T>] extends [object]
        ? Offers<NonNullable<T>, `${Done}?`>
        : Done;

/**
 * The offers for an empty path. They wait for `Path`, or the compiler would not infer it from those
 * members of a union that are among them.
 */
export type FirstOffers<T, Path> = Path extends '' ? Offers<T, ''> : never;
