declare module 'virtual:api' {
  export interface Declared {
    readonly name: string;
    readonly isValue: boolean;
    readonly summary: string;
    readonly examples: readonly string[];
    readonly declaration: string;
  }
  const entries: readonly {
    readonly name: string;
    readonly exports: readonly Declared[];
    readonly helpers: readonly Declared[];
  }[];
  export default entries;
}
