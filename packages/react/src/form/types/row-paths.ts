/** A path in which `[*]` stands for any row, as the key path of the first rows. */
export type FirstRows<Path extends string> = Path extends `${infer Before}[*]${infer After}`
  ? `${Before}[0]${FirstRows<After>}`
  : Path;
