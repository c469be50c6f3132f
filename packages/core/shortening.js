// Two savings that an application's minifier cannot make. The build applies them, and so do the
// tests, which therefore fail on any source that they would break.

// Only core's own objects have these properties: none may be a name that users or other libraries
// see. The ESM and the CommonJS build run each other's steps, so each short name is fixed. To change
// one that a step has, also change the number of the `STEPS` brand.
const SHORT_NAMES = {
  args: 'a',
  children: 'c',
  copyWith: 'w',
  explain: 'e',
  insert: 'i',
  keyIn: 'k',
  kind: 't',
  make: 'm',
  needsContext: 'n',
  parts: 'p',
  role: 'r',
  saved: 's',
  visit: 'v',
};

/** Options for esbuild. */
export const shortNames = {
  mangleProps: new RegExp(`^(${Object.keys(SHORT_NAMES).join('|')})$`),
  mangleCache: SHORT_NAMES,
};

const TOP_LEVEL_FUNCTION = /^(export )?function (\w+)\((.*)\) \{$/gm;

/**
 * Turns the top-level functions in esbuild's output into arrows, and moves no line. Such a function
 * may then not use `this`, or run before the module has reached it.
 */
export const withArrows = (code) => code.replace(TOP_LEVEL_FUNCTION, '$1var $2 = ($3) => {');
