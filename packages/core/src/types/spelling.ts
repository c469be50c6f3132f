/** Whether text stands for many keys, as `string` and the trace of a variable in a template do. */
export type IsPattern<Text extends string> =
  Partial<Record<Text, unknown>> extends Record<Text, unknown> ? true : false;

/** The keys that some text spells. A template turns a number or a branded string into mere text. */
export type KeySpelt<Key, Text> = Key extends string | number
  ? Text extends `${Key}`
    ? Key
    : never
  : never;
