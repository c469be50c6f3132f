// `keyof` and indexing see only what all members of a union share. These look at each.

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

export type KeysOfAny<Members> = Members extends unknown ? keyof Members : never;

export type PartOfAny<Members, Key> = Members extends unknown
  ? Key extends keyof Members
    ? Members[Key]
    : never
  : never;

export type MemberWith<T, Key, Value> = T extends unknown
  ? Key extends keyof T
    ? Value extends T[Key]
      ? T
      : never
    : never
  : never;
