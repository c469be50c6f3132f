import { deepFreeze } from '@optics/testing';
import { expect, test } from 'vitest';
import { descendants, locate, modifyWithPath, optic, together, transform } from '../index.js';

const $ = optic();

test('gives each focus a path of its own', () => {
  const paths = [];
  const source = deepFreeze({ rows: [{ n: 1 }, { n: 2 }] });
  const written = modifyWithPath($.focus('rows[*].n'), (n, path) => paths.push(path) * n, source);
  expect(written).toEqual({ rows: [{ n: 1 }, { n: 4 }] });
  expect(paths).toEqual([
    ['rows', 0, 'n'],
    ['rows', 1, 'n'],
  ]);
});

test('goes bottom-up through descendants, as modify does', () => {
  const nodes = descendants($.focus('kids[*]'));
  const source = deepFreeze({ kids: [{ kids: [{ kids: [] }] }, { kids: [] }] });
  const label = (node, path) => ({
    ...node,
    label: `${path.join('')}:${node.kids.filter((kid) => kid.label).length}`,
  });
  for (const subject of [nodes, together(nodes)]) {
    const labels = locate(nodes.prop('label'), modifyWithPath(subject, label, source));
    expect(labels.map(([, text]) => text)).toEqual([':2', 'kids0:1', 'kids0kids0:0', 'kids1:0']);
  }
});

test('runs a test once for each element', () => {
  const tested = [];
  const passes = (n) => tested.push(n) > 1;
  expect(modifyWithPath($.find(passes), (_, [index]) => index, [7, 8, 9])).toEqual([7, 1, 9]);
  expect(tested).toEqual([7, 8]);
});

test('refuses bad arguments, cycles and paths past the limit', () => {
  expect(() => modifyWithPath($.to(String), String, 1)).toThrow(
    'expected an optic that can modify',
  );
  expect(() => modifyWithPath($, undefined, 1)).toThrow('modifyWithPath expected a function');
  const chain = descendants($.focus('next?'));
  const loop = {};
  loop.next = loop;
  expect(() => modifyWithPath(chain, (node) => node, loop)).toThrow('no cycle');
  let deep = {};
  for (let level = 0; level < 20_000; level++) deep = { next: deep };
  expect(() => modifyWithPath(chain, (node) => node, deep)).toThrow('at most 10000 keys');
});

test('transform writes through path text, and shares the rest', () => {
  const source = deepFreeze({ logs: [{ at: '1970-01-01', by: {} }, { at: null }], meta: {} });
  const dated = transform(source, 'logs[*].at?', (text, path) => [new Date(text), path]);
  expect(dated.logs).toEqual([{ at: [new Date(0), ['logs', 0, 'at']], by: {} }, { at: null }]);
  expect([dated.meta === source.meta, dated.logs[1] === source.logs[1]]).toEqual([true, true]);
  expect(transform(source, 'logs[5].at', String)).toBe(source);
  expect(transform(4, '', (n) => [n])).toEqual([4]);
});

test('transform names itself in errors', () => {
  expect(() => transform({}, 'a.b', String)).toThrow(`transform 'a.b': step 2`);
  expect(() => transform({}, 'a', null)).toThrow('transform expected a function');
  expect(() => transform({}, 'a.'.repeat(2_000) + 'a', String)).toThrow('at most 1000 steps');
  expect(() => transform({}, 'a[', String)).toThrow('at position 1');
});
