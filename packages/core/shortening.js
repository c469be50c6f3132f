// Two savings that an application's minifier cannot make. The build applies them, and so do the
// tests, so that they run the code as it ships.

// Only core's own objects have these properties: none may be a name that users or other libraries
// see, or be read from a user's value.
//
// The ESM and the CommonJS build run each other's steps, so each short name is fixed. To change
// one that a step has, also change the number of the `STEPS` brand.
const SHORT_NAMES = {
  args: 'a',
  children: 'c',
  copyWith: 'w',
  entriesOf: 'o',
  explain: 'e',
  holds: 'h',
  insert: 'i',
  keyIn: 'k',
  kind: 't',
  parts: 'p',
  role: 'r',
  search: 'f',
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
