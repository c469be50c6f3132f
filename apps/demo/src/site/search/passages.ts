// The manual and the reference, cut into the pieces that a search can lead to.
import Slugger from 'github-slugger';
import { membersIn } from '../../pages/api/members.js';
import { PAGES as API } from '../../pages/api/pages.js';
import { PAGES as MANUAL } from '../../pages/manual/pages.js';

export interface Passage {
  readonly kind: 'section' | 'export' | 'member';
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
      kind: 'section',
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
    kind: 'export',
    href: `#/api/${path}/${name}`,
    title: name,
    page: `API: @optics/${entry}`,
    text: plain(summary),
    code: declaration,
  }));
}

/** A type that several entry points show is listed under the first, and one of its own before a helper. */
function allMembers(): Passage[] {
  const types = (['exports', 'helpers'] as const).flatMap((group) =>
    API.flatMap((page) =>
      page[group].map((type) => ({ page, type, isHelper: group === 'helpers' })),
    ),
  );
  const passages = new Map<string, Passage>();
  const listed = new Set<string>();
  for (const { page, type, isHelper } of types) {
    if (listed.has(type.declaration)) continue;
    listed.add(type.declaration);
    for (const { name, summary } of membersIn(type.declaration)) {
      const href = `#/api/${page.path}/${type.name}.${name}`;
      // A helper's member with no comment is a part of some computation of types.
      if (isHelper && !summary) continue;
      const where = `API: ${type.name} in @optics/${page.name}`;
      passages.set(href, {
        kind: 'member',
        href,
        title: name,
        page: where,
        text: plain(summary),
        code: '',
      });
    }
  }
  return [...passages.values()];
}

export const PASSAGES: readonly Passage[] = [
  ...MANUAL.flatMap(sectionsOf),
  ...API.flatMap(exportsOf),
  ...allMembers(),
];
