import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { PAGES } from '../../pages/manual/pages.js';
import { Markdown } from '../../ui/markdown.js';
import { find } from './find.js';
import { PASSAGES } from './passages.js';

const firstThree = (query) =>
  find(query)
    .slice(0, 3)
    .map(({ href }) => href)
    .join(' ');

test.each([
  ['useFieldList', '#/api/react/useFieldList'],
  ['usefieldl', '#/api/react/useFieldList'],
  ['lensReduser', '#/api/redux/lensReducer'],
  ['json patch', '#/manual/patch/'],
  ['localStorage', '#/manual/store-persist/'],
  ['keepEdits', '#/manual/forms-loading/'],
  ['redux-persist', '#/manual/redux/'],
  ['how do I undo in a store?', '#/manual/store/'],
  ['what is a lens', '#/manual/guide/'],
  ['getting started', '#/manual/guide/'],
  ['delete item', '#/manual/recipes/add-insert-move-and-remove'],
  ['remove an item from an array', '#/manual/recipes/add-insert-move-and-remove'],
  ['MUI', '#/manual/forms-ui-kits/'],
])('%j leads to %s', (query, href) => {
  expect(firstThree(query)).toContain(href);
});

test.each([
  ['lens', '#/api/core/lens'],
  ['Lens', '#/api/core/Lens'],
  ['optic', '#/api/core/optic'],
  [' lay ', '#/api/core-store/lay'],
  ['findBy', '#/api/core/Optic.findBy'],
  ['.findby()', '#/api/core/Optic.findBy'],
  ['modify', '#/api/core/Operations.modify'],
  ['focus.using', '#/api/core-store/Focus.using'],
  ['handleSubmit', '#/api/react/Commands.handleSubmit'],
])('the name %j leads first to %s', (query, href) => {
  expect(find(query)[0].href).toBe(href);
});

test('every export is the first hit for its name, or one of that name is', () => {
  const names = PASSAGES.filter(({ kind }) => kind === 'export').map(({ title }) => title);
  expect(names.length).toBeGreaterThan(200);
  expect(names.filter((name) => find(name)[0].title !== name)).toEqual([]);
});

test.each(['', '  ', '([*', 'zzqqxx'])('%j finds nothing', (query) => {
  expect(find(query)).toEqual([]);
});

test('an excerpt shows the word that matched', () => {
  expect(find('localStorage')[0].excerpt[1]).toBe('localStorage');
});

test.each(PAGES)('the passages of $path are its rendered headings', ({ path, text }) => {
  const html = renderToStaticMarkup(createElement(Markdown, { text }));
  const prefix = `#/manual/${path}/`;
  expect(PASSAGES.map(({ href }) => href).filter((href) => href.startsWith(prefix))).toEqual(
    [...html.matchAll(/<h\d id="(.*?)"/g)].map(([, id]) => prefix + id),
  );
});
