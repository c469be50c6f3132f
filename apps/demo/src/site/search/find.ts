import MiniSearch from 'minisearch';
import { PASSAGES, type Passage } from './passages.js';

export interface Hit extends Pick<Passage, 'href' | 'title' | 'page'> {
  /** The text around the first word that matched, which is the middle one. */
  readonly excerpt: readonly [before: string, match: string, after: string];
}

const MAX_HITS = 20;
/** Many types have a `value`, and the manual must not be pushed out of sight. */
const MAX_EXACT_HITS = 2;
const EXCERPT_LENGTH = 150;
const LEAD_IN = 40;

/** Words of a question that say nothing of its subject. */
const FILLER = new Set('a an the to of in on from do does i is how what can my getting'.split(' '));

/** Words that count as another, in a query and in the text. */
const SYNONYMS = new Map([
  ['delete', 'remove'],
  ['removing', 'remove'],
  ['array', 'list'],
  ['update', 'modify'],
  ['item', 'element'],
  ['started', 'guide'],
  ['tutorial', 'guide'],
]);

function termOf(word: string): string {
  const lowered = word.toLowerCase();
  return SYNONYMS.get(lowered) ?? lowered;
}

/** The pages for newcomers go first, and the reference last unless it was asked for by name. */
const weightOf = ({ kind, href, title }: Passage, query: string): number => {
  if (/^#\/manual\/(guide|recipes)\//.test(href)) return 2;
  if (kind === 'section') return 1;
  return title.toLowerCase().startsWith(query.trim().toLowerCase()) ? 1.5 : 0.2;
};

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_$]+/gu) ?? [];

/** A name such as `useFieldList` is found whole, and by each of its words. */
const withParts = (word: string): string[] =>
  [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)])].map(termOf);

const index = new MiniSearch<Passage>({
  idField: 'href',
  fields: ['title', 'page', 'text', 'code'],
  tokenize: wordsOf,
  processTerm: withParts,
  searchOptions: {
    processTerm: (word) => (FILLER.has(word.toLowerCase()) ? null : termOf(word)),
    boost: { title: 4, page: 1.5, code: 0.5 },
    prefix: true,
    fuzzy: (word) => (word.length > 4 ? 0.2 : false),
  },
});
index.addAll(PASSAGES);

const byHref = new Map(PASSAGES.map((passage) => [passage.href, passage]));

function excerptOf({ text, code }: Passage, terms: readonly string[]): Hit['excerpt'] {
  for (const source of [text, code]) {
    const lowered = source.toLowerCase();
    const term = terms.find((it) => lowered.includes(it));
    if (term === undefined) continue;
    const start = lowered.indexOf(term);
    const end = start + term.length;
    const before = source.slice(Math.max(0, start - LEAD_IN), start);
    return [
      start > LEAD_IN ? before.replace(/^\S*/, '…') : before,
      source.slice(start, end),
      source.slice(end, end + EXCERPT_LENGTH),
    ];
  }
  return ['', '', text.slice(0, EXCERPT_LENGTH)];
}

/** The entries of the reference with this very name, which may be typed as `form.reset()` is. */
function namedBy(query: string): Passage[] {
  const [, owner, name] = /^(?:(\w*)\.)?([\w$]+)(?:\(\)?)?$/.exec(query.trim()) ?? [];
  const named = PASSAGES.filter(
    ({ kind, title }) => kind !== 'section' && title.toLowerCase() === name?.toLowerCase(),
  );
  const misfitOf = ({ kind, title, page, text }: Passage): number =>
    (owner !== undefined && kind !== 'member' ? 8 : 0) +
    (title === name ? 0 : 4) +
    (owner && !page.toLowerCase().includes(owner.toLowerCase()) ? 2 : 0) +
    (text ? 0 : 1);
  return named.sort((a, b) => misfitOf(a) - misfitOf(b)).slice(0, MAX_EXACT_HITS);
}

/** The passages that fit the query best. */
export function find(query: string): Hit[] {
  // MiniSearch multiplies a score by the number of words that matched.
  const found = index.search(query, {
    boostDocument: (href: string) => weightOf(byHref.get(href) as Passage, query),
  });
  const termsByHref = new Map(found.map(({ id, terms }) => [id as string, terms]));
  const hrefs = new Set([...namedBy(query).map(({ href }) => href), ...termsByHref.keys()]);
  return [...hrefs].slice(0, MAX_HITS).map((href) => {
    const passage = byHref.get(href) as Passage;
    return { ...passage, excerpt: excerptOf(passage, termsByHref.get(href) ?? []) };
  });
}
