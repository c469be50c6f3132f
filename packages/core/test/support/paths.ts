import { compile } from '../../src/compile/index.js';

/** The two ways in which an optic can run. */
export const PATHS = [
  ['interpreted', (optic) => optic],
  ['compiled', compile],
];
