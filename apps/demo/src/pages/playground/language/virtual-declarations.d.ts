declare module 'virtual:declarations' {
  const declarations: {
    /** The text of the standard library and of our declarations, by file name. */
    readonly files: Readonly<Record<string, string>>;
    /** The file of each module that can be imported. */
    readonly paths: Record<string, string[]>;
    /** The names that `@optics/core` exports, types too. */
    readonly globals: readonly string[];
  };
  export default declarations;
}
