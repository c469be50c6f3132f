// The manual and the reference, cut into the pieces that a search can lead to.
import Slugger from 'github-slugger';
import { PAGES as API } from '../../pages/api/pages.js';
import { PAGES as MANUAL } from '../../pages/manual/pages.js';

export interface Passage {
  readonly href: string;
  readonly title: string;
  /** The page that it is on. */
  readonly page: string;
  readonly text: string;
  readonly code: string;
}

const CODE_BLOCK = /^```.*\n([^]*?)^```$/gm;
const HEADING = /^#{1,6} (.+)$/m;

/** Markdown as it reads, on one line. */
const plain = (markdown: string): string =>
  markdown
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\{@link (\w+)\s*\}/g, '$1')
    .replace(/`|\*\*|^\|[-|: ]+\|$|^ *- /gm, '')
    .replace(/[\s|]+/g, ' ')
    .trim();

function sectionsOf({ path, title: page, text }: (typeof MANUAL)[number]): Passage[] {
  // The same slugger gives the rendered headings their ids.
  const slugger = new Slugger();
  // Indented, a comment in a shell example is not taken for a heading.
  const guarded = text.replace(CODE_BLOCK, (block) => block.replace(/^#/gm, ' #'));
  return guarded.split(/^(?=#{1,6} )/m).map((section) => {
    const title = plain(HEADING.exec(section)?.[1] ?? page);
    const body = section.replace(HEADING, '');
    return {
      href: `#/manual/${path}/${slugger.slug(title)}`,
      title,
      page,
      text: plain(body.replace(CODE_BLOCK, '')),
      code: [...body.matchAll(CODE_BLOCK)].map(([, code]) => code).join('\n'),
    };
  });
}

function exportsOf({ path, name: entry, exports }: (typeof API)[number]): Passage[] {
  return exports.map(({ name, summary, declaration }) => ({
    href: `#/api/${path}/${name}`,
    title: name,
    page: `API: @optics/${entry}`,
    text: plain(summary),
    code: declaration,
  }));
}

export const PASSAGES: readonly Passage[] = [
  ...MANUAL.flatMap(sectionsOf),
  ...API.flatMap(exportsOf),
];
