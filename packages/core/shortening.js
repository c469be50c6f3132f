// Short names for private properties, which an application's minifier must leave alone. The build
// applies them, and so do the tests, so that they run the code as it ships.

// Only core's own objects have these properties: none may be a name that users or other libraries
// see, or be read from a user's value.
//
// The ESM and the CommonJS build run each other's steps, so each short name is fixed. To change
// one that a step has, also change the number of the `STEPS` brand.
const SHORT_NAMES = {
  args: 'a',
  branches: 'w',
  children: 'c',
  computed: 'd',
  cursorAt: 'u',
  explain: 'e',
  holdsData: 'h',
  holdsOptics: 'b',
  insert: 'i',
  isFromFocus: 'o',
  keyIn: 'k',
  kind: 't',
  lastKey: 'y',
  parts: 'p',
  plainKey: 'n',
  read: 'j',
  reversed: 'x',
  role: 'r',
  search: 'g',
  site: 's',
  trace: 'f',
  track: 'q',
  trail: 'l',
  visit: 'v',
};

/** Options for esbuild. */
export const shortNames = {
  mangleProps: new RegExp(`^(${Object.keys(SHORT_NAMES).join('|')})$`),
  mangleCache: SHORT_NAMES,
};
