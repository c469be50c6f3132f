// The manual is the repository's own Markdown, grouped and ordered as in the README's tables.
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

interface ManualPage {
  readonly path: string;
  readonly title: string;
  readonly group?: string;
  readonly text: string;
}

function pagesUnder(section: string): ManualPage[] {
  const group = section.slice(0, section.indexOf('\n'));
  return [...section.matchAll(/^\| \[(.+?)\]\(docs\/(.+?)\.md\)/gm)].map(
    ([, title = '', path = '']) => ({
      path,
      title,
      group,
      text: texts.get(`${path}.md`) ?? '',
    }),
  );
}

export const PAGES: readonly ManualPage[] = [
  { path: 'readme', title: 'Start here', text: readme },
  ...readme.split(/^### /m).slice(1).flatMap(pagesUnder),
];

/** The address on this site of a link in the page `from`. */
export function resolveLink(url: string, from: string): string {
  const [file = '', section] = url.split('#');
  const page = nameOf(file).replace(/\.md$/, '').toLowerCase() || from;
  return (
    assets.get(nameOf(file)) ?? ['#/manual', page, section].filter(Boolean).join('/')
  );
}
