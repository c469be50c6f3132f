// The manual is the repository's own Markdown, in the order of the README's table.
import licence from '../../../../../LICENSE?url&no-inline';
import readme from '../../../../../README.md?raw';

const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

const byName = (files: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(files).map(([path, value]) => [nameOf(path), value]));

const texts = byName(
  import.meta.glob<string>('../../../../../docs/*.md', {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);
const assets = byName(
  import.meta.glob<string>('../../../../../docs/images/*', {
    query: '?url',
    import: 'default',
    eager: true,
  }),
).set('LICENSE', licence);

export const PAGES = [
  { path: 'readme', title: 'Start here', text: readme },
  ...[...readme.matchAll(/^\| \[(.+?)\]\(docs\/(.+?)\.md\)/gm)].map(
    ([, title = '', path = '']) => ({
      path,
      title,
      text: texts.get(`${path}.md`) ?? '',
    }),
  ),
];

/** The address on this site of a link in the page `from`. */
export function resolveLink(url: string, from: string): string {
  const [file = '', section] = url.split('#');
  const page = nameOf(file).replace(/\.md$/, '').toLowerCase() || from;
  return (
    assets.get(nameOf(file)) ?? ['#/manual', page, section].filter(Boolean).join('/')
  );
}
