/** Variant 0 keeps the name. The types go on believing in it, so that every peer can be typed. */
export const keyFor = <Name extends string>(name: Name, variant: number): Name =>
  (variant ? `${name}${variant}` : name) as Name;

/** As data arrives in real programs. */
export const parsed = <T>(data: T): T => JSON.parse(JSON.stringify(data)) as T;

export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

export const increment = (n: number): number => n + 1;
