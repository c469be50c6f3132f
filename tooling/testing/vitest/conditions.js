/** Workspace packages resolve to their sources, so tests need no build. `TEST_BUILT` takes the build. */
export const CONDITIONS = process.env.TEST_BUILT ? [] : ['@optics/source'];
