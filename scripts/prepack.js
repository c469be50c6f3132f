// Follows the build of a single package that pnpm takes from git. pack.js does the same to a copy.
import { addSignposts } from './signposts.js';

addSignposts('dist');
