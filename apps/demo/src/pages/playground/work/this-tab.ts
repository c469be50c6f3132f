import { Workspace } from './workspace.js';

/**
 * Outlives the page, so that a look at another page loses nothing. IndexedDB would hold more, but
 * code from a link could read and rewrite it. A worker cannot reach these two storages.
 */
export const workspace = new Workspace({
  local: () => localStorage,
  session: () => sessionStorage,
});

addEventListener('beforeunload', (event) => {
  // These storages answer at once, so the status is then that of the latest change.
  for (const { flush } of workspace.savings) void flush();
  if (workspace.hasUnsavedWork) event.preventDefault();
});
