import entries from 'virtual:api';

/** One page for each entry point. */
export const PAGES = entries.map((entry) => ({
  ...entry,
  path: entry.name.replaceAll('/', '-'),
  title: entry.name,
}));
