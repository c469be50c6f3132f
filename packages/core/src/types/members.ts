/** The keys of any member of a union. */
export type MemberKey<Union> = Union extends object ? keyof Union : never;

/** What the members of a union hold under a key. */
export type MemberValue<Union, Key> = Union extends object
  ? Key extends keyof Union
    ? Union[Key]
    : never
  : never;

/** The members of a union that can hold `Value` under `Key`. */
export type MemberWith<Union, Key, Value> = Union extends object
  ? Key extends keyof Union
    ? Value extends Union[Key]
      ? Union
      : never
    : never
  : never;
