import { deepFreeze, forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameData } from '../keys/index.js';
import { merge, revert } from './index.js';
import { sharing } from './sharing.js';

/** Few keys and leaves, so that the sides have much in common. */
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom(0, 1, 'a', 'b', null),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.array(fc.record({ id: fc.nat(3), a: tie('data') }, { noNullPrototype: true }), {
      maxLength: 4,
    }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('data'), { noNullPrototype: true }),
  ),
}));

test('a side that has changed nothing gives way', () => {
  forAll(
    fc.tuple(data, data).map(deepFreeze),
    ([base, side]) => {
      const copy = structuredClone;
      expect(merge(base, side, copy(base)).value).toBe(side);
      expect(merge(base, side, copy(side)).value).toBe(side);
      expect(merge(base, side, copy(side)).conflicts).toEqual([]);
      expect(merge(base, copy(base), side)).toEqual({ value: side, conflicts: [] });
      // With a change elsewhere, the merge can take no short cut at the top.
      const beside = (a, b) => merge({ base, n: 0 }, { base: a, n: 1 }, { base: b, n: 0, m: 1 });
      for (const sides of [
        [side, base],
        [base, side],
        [side, copy(side)],
      ]) {
        expect(beside(...sides)).toEqual({ value: { base: side, n: 1, m: 1 }, conflicts: [] });
      }
      expect(revert({ before: base, after: side }, copy(side))).toEqual(base);
    },
    3_000,
  );
});

test('a conflict has its place in the value, and mine is there', () => {
  forAll(
    fc.tuple(data, data, data).map(deepFreeze),
    (sides) => {
      const { value, conflicts } = merge(...sides);
      for (const { path, mine } of conflicts) {
        const there = path.reduce((parent, key) => parent[key], value);
        if (mine !== undefined && typeof mine !== 'object') expect(there).toBe(mine);
        else if (mine !== undefined) expect(there).toBeDefined();
      }
    },
    3_000,
  );
});

test('sharing gives an equal value, and the old one if that is equal', () => {
  const json = fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value)));
  forAll(fc.oneof(fc.tuple(json, json), fc.tuple(data, data)), ([old, fresh]) => {
    expect(JSON.stringify(sharing(old, fresh))).toBe(JSON.stringify(fresh));
    expect(sharing(old, structuredClone(old))).toBe(old);
  });
});

// A tree whose nodes are edited, added, moved and removed, against a merge of its nodes by id.

const node = (id, ...children) => ({ id, a: 0, b: 0, children });
const TREE = node('r', node('s', node('t'), node('u', node('v'))), node('w', node('x')), node('y'));

const nodesOf = (top, parent?) => [
  [top, parent],
  ...top.children.flatMap((it) => nodesOf(it, top)),
];
const tableOf = (top) =>
  new Map(nodesOf(top).map(([it, parent]) => [it.id, { ...it, node: it, parent: parent?.id }]));

function edited(side, edits) {
  const top = structuredClone(TREE);
  edits.forEach(([kind, which, where, index], step) => {
    const all = nodesOf(top);
    const [target, parent] = all[which % all.length];
    if (kind === 'a' || kind === 'b') target[kind] = `${side}${step}`;
    else if (kind === 'add') target.children.splice(index, 0, node(`${side}${step}`));
    else if (parent) {
      parent.children.splice(parent.children.indexOf(target), 1);
      const rest = nodesOf(top);
      if (kind === 'move') rest[where % rest.length][0].children.splice(index, 0, target);
    }
  });
  return top;
}

test('in a tree, no node is doubled, and no change is lost without a conflict', () => {
  const kinds = fc.constantFrom('a', 'b', 'add', 'move', 'move', 'remove');
  const edits = fc.array(fc.tuple(kinds, fc.nat(20), fc.nat(20), fc.nat(2)), { maxLength: 6 });
  forAll(
    fc.tuple(edits, edits, fc.boolean()),
    ([myEdits, theirEdits, isShared]) => {
      const sides = [edited('m', myEdits), edited('t', theirEdits)].map((side) =>
        deepFreeze(isShared ? sharing(TREE, side) : side),
      );
      const { value, conflicts } = merge(TREE, ...sides);
      const [base, mine, theirs, result] = [TREE, ...sides, value].map(tableOf);
      expect(nodesOf(value)).toHaveLength(result.size);

      const at = (path) => path.reduce((parent, key) => parent[key], value);
      const hasConflict = (id, field?) =>
        conflicts.some(({ path }) =>
          field ? path.at(-1) === field && at(path.slice(0, -1)).id === id : at(path).id === id,
        );
      const isKept = (id) => id !== undefined && (hasConflict(id) || isKept(result.get(id).parent));

      for (const id of new Set([...base.keys(), ...mine.keys(), ...theirs.keys()])) {
        const [old, my, their, now] = [base, mine, theirs, result].map((table) => table.get(id));
        if (!my || !their) {
          const only = my ?? their;
          const isChanged = only && ['a', 'b', 'parent'].some((key) => only[key] !== old?.[key]);
          if (isChanged) expect(now).toMatchObject({ a: only.a, b: only.b, parent: only.parent });
          if (old && now) expect(isKept(id)).toBe(true);
          continue;
        }
        for (const key of ['a', 'b']) {
          expect(now[key]).toBe(my[key] === old[key] ? their[key] : my[key]);
          expect(hasConflict(id, key)).toBe(my[key] !== old[key] && their[key] !== old[key]);
        }
        if (my.parent !== old.parent) expect(now.parent).toBe(my.parent);
        if (their.parent !== old.parent && now.parent !== their.parent)
          expect(hasConflict(id)).toBe(true);
        if (my.parent === their.parent) expect(now.parent).toBe(my.parent);
      }
      value.children.forEach((child) => {
        const my = mine.get(child.id);
        if (my?.parent === 'r' && sameData(my.node, child)) expect(child).toBe(my.node);
      });
    },
    10_000,
  );
});
