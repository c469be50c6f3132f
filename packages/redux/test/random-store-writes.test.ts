// Random subscriptions and writes on four kinds of store, against plain optics that read everything anew.
import { fromPath, iso, lens, optic, partsOf } from '@optics/core';
import { batch, derive, lay, layOver } from '@optics/core/store';
import { deepFreeze, forAll, runsOf } from '@optics/testing';
import fc from 'fast-check';
import { legacy_createStore as createStore } from 'redux';
import { expect, test } from 'vitest';
import { createStore as createZustand } from 'zustand/vanilla';
import { focusStore, lensReducer } from '../src/index.js';

const $ = optic();
const isObject = (value) => typeof value === 'object' && value !== null;

const STORES = {
  lay,
  'layOver, with paths': (state) => {
    let notify;
    return layOver({
      get: () => state,
      set: (next, path) => ((state = next), notify?.(path)),
      subscribe: (listener) => ((notify = listener), () => (notify = undefined)),
    });
  },
  zustand: (state) => {
    const { getState, setState, subscribe } = createZustand(() => state);
    return layOver({ get: getState, set: (next) => setState(next, true), subscribe });
  },
  focusStore: (state) => focusStore(createStore(lensReducer(), state)),
};

// Few ids, so that they repeat, leave and return all the time.
const small = fc.nat(3);
const id = fc.constantFrom(0, 1, 2, 3, '1');
const cell = fc.record({ id, n: small });
const cells = fc.array(cell, { maxLength: 3 });
const row = fc.record({ id, n: small, cells }, { requiredKeys: ['id', 'n'] });
const rows = fc.array(row, { maxLength: 5 });
const plain = (values) => values.map((value) => deepFreeze(structuredClone(value)));

/** A step to a value of the type `to`. One that `builds` makes a new object on each read. */
const leg = (to, make, traits) =>
  fc.tuple(small, id).map(([index, wanted]) => ({ to, optic: make(index, wanted), ...traits }));

const NO_CELLS = [];
const isBig = (it) => it.n > 1;
const count = (list) => list.length;
const negated = iso(
  (n) => 0 - n,
  (n) => 0 - n,
);
const votes = lens(
  (it) => it.n,
  (n, it) => ({ ...it, n }),
);
const removable = { isRemovable: true };

const inCollection = (to) => [
  leg(to, (_, wanted) => $.findBy('id', wanted), removable),
  leg(to, (_, wanted) => $.findBy('id', wanted), removable),
  leg(to, (n) => $.findBy('n', n), removable),
  leg(to, () => $.find(isBig), removable),
];
const inList = (to) => [
  ...inCollection(to),
  leg(to, (index) => $.at(index), removable),
  leg(to, () => $.at(-1), removable),
  leg('number', () => $.prop('length'), { isReadOnly: true }),
  leg('number', () => $.to(count), { isReadOnly: true }),
  leg('parts', () => partsOf($.filter(isBig)), { isReadOnly: true, isUntracked: true }),
];
const inItem = (type) => [
  leg('number', () => $.prop('n')),
  leg('id', () => $.prop('id')),
  leg('number', () => votes),
  leg(type, (n) => $.narrow('n', n)),
  leg(type, () => $.when(isBig)),
  leg(type, () => $.defined()),
  leg('cell', () => $.pick('id', 'n'), { builds: true }),
  leg('cell', () => $.reshape({ id: $.prop('id'), n: votes }), { builds: true }),
];
const LEGS = {
  state: [
    leg('rows', () => $.prop('rows')),
    leg('rows', () => $.prop('rows')),
    leg('rows', () => fromPath(['rows'])),
    leg('record', () => $.prop('record')),
    leg('map', () => $.prop('map')),
  ],
  rows: [
    ...inList('row'),
    leg('row', (index) => $.prop(index), removable),
    leg('row', (index) => $.entry(index), removable),
  ],
  record: [...inCollection('row'), leg('row', (n) => $.entry(`k${n}`), removable)],
  map: [
    ...inCollection('row'),
    leg('row', (n) => $.entry(n), removable),
    leg('number', () => $.prop('size'), { isReadOnly: true }),
  ],
  row: [
    ...inItem('row'),
    leg('cells', () => $.prop('cells').defined()),
    leg('cells', () => $.prop('cells').defined()),
    leg('cells', () => $.prop('cells').orElse(NO_CELLS)),
  ],
  cells: [...inList('cell'), leg('cell', (index) => $.atOrElse(index, undefined))],
  cell: inItem('cell'),
  parts: [leg('number', () => $.prop('length'), { isReadOnly: true })],
  number: [leg('number', () => negated, { takesNumber: true })],
};

const legsFrom = (type, depth) =>
  depth === 0 || !LEGS[type]
    ? fc.constant([])
    : fc
        .oneof(...LEGS[type])
        .chain((first) =>
          legsFrom(first.to, Math.max(depth - 1, first.isUntracked ? 1 : 0)).map((rest) => [
            first,
            ...rest,
          ]),
        );
const route = fc.integer({ min: 1, max: 5 }).chain((depth) => legsFrom('state', depth));

/** The same route as one plain optic, which passes over a parent that has gone. */
const modelOf = (legs) =>
  legs.reduce(
    (above, { optic: step, takesNumber }) =>
      above.when(takesNumber ? (n) => n !== undefined : isObject).compose(step),
    $,
  );
const focusOn = (store, legs) => legs.reduce((above, { optic: step }) => above.focus(step), store);

const asRecord = (list) => Object.fromEntries(list.map((it, n) => [`k${n}`, it]));
const values = fc.record({ number: small, id, cell, row, cells, rows });
const valueOf = (type, given) =>
  ({
    ...given,
    record: asRecord(given.rows),
    map: new Map(given.rows.entries()),
  })[type];

const LIST_EDITS = [
  (list) => list.toReversed(),
  (list) => list.slice(1),
  (list, item) => [item, ...list],
  (list, item) => list.toSpliced(1, 0, item),
  (list) => [...list, ...list.slice(0, 1)],
];

function write(action, { set, update, remove }) {
  const { type, legs, pick } = action;
  const { to, isRemovable } = legs.at(-1);
  if (legs.some((it) => it.isReadOnly)) return;
  const [given] = plain([action.given]);
  if (type === 'remove' && isRemovable) remove();
  else if (type === 'update' && to === 'number') update((n) => (n + 1) % 4);
  else if (type === 'update' && (to === 'rows' || to === 'cells')) {
    update((list) => LIST_EDITS[pick](list, given[to.slice(0, -1)]));
  } else if (type === 'set') set(valueOf(to, given));
  else update(() => valueOf(to, given));
}

const action = fc.record({
  type: fc.constantFrom('set', 'update', 'update', 'remove', 'listen', 'listen', 'derive', 'stop'),
  legs: route,
  other: route,
  given: values,
  pick: fc.nat(LIST_EDITS.length - 1),
});

const isBuilt = (legs) =>
  legs.at(-1).to === 'cell' &&
  legs.slice(legs.findLastIndex((it) => it.to !== 'cell') + 1).some((it) => it.builds);
/** Stored values count by identity, and built ones by their parts. */
const stampOf = (legs, value) =>
  isBuilt(legs) && value ? `${typeof value.id} ${value.id} ${value.n}` : value;

/** A write past the end of a list leaves a hole, which the user's functions here do not expect. */
const hasHole = (state) => state.rows.includes(undefined);

test.each(Object.keys(STORES))('%s agrees with plain optics', (name) => {
  const runs = 150;
  let heardInAll = 0;
  forAll(
    fc.tuple(
      rows,
      fc.array(route, { minLength: 10, maxLength: 30 }),
      fc.array(fc.array(action, { minLength: 1, maxLength: 3 }), { minLength: 10, maxLength: 25 }),
    ),
    ([first, routes, groups]) => {
      const [list] = plain([first]);
      let state = { rows: list, record: asRecord(list), map: new Map(list.entries()) };
      const store = STORES[name](state);
      const watchers = [];

      function watch(focus, allLegs) {
        const read = () => allLegs.map((legs) => modelOf(legs).preview(store.get()));
        const stamps = () => read().map((value, index) => stampOf(allLegs[index], value));
        const watcher = { read, stamps, last: stamps(), heard: [] };
        const isDerived = allLegs.length > 1;
        watcher.stop = focus.reflect((value) => watcher.heard.push(isDerived ? value : [value]));
        watcher.get = () => (isDerived ? focus.get() : [focus.get()]);
        watcher.mayRepeat = isDerived || isBuilt(allLegs[0]);
        watchers.push(watcher);
      }
      const listen = (legs) => watch(focusOn(store, legs), [legs]);

      function perform(it) {
        const { type, legs, other, pick } = it;
        if (type === 'listen') return listen(legs);
        if (type === 'derive') {
          const pair = derive([focusOn(store, legs), focusOn(store, other)], (a, b) => [a, b]);
          return watch(pair, [legs, other]);
        }
        if (type === 'stop') return watchers.splice(pick, 1)[0]?.stop();
        const model = modelOf(legs);
        let next = state;
        write(it, {
          set: (value) => (next = model.set(value, next)),
          update: (change) => (next = model.modify(change, next)),
          remove: () => (next = model.remove(next)),
        });
        if (hasHole(next)) return;
        state = next;
        write(it, focusOn(store, legs));
      }

      routes.forEach(listen);
      for (const group of groups) {
        const isOneWrite = group.length === 1;
        if (isOneWrite) perform(group[0]);
        else batch(() => group.forEach(perform));
        expect(store.get()).toEqual(state);

        for (const watcher of watchers) {
          const now = watcher.stamps();
          const hasChanged = now.some((stamp, index) => !Object.is(stamp, watcher.last[index]));
          const heard = watcher.heard.splice(0);
          watcher.last = now;
          heardInAll += heard.length;
          expect(watcher.get()).toEqual(watcher.read());
          // A built value that is read in the middle of a batch is built anew, even if it changes back.
          if (!hasChanged && watcher.mayRepeat && !isOneWrite && heard.length === 1) continue;
          expect(heard).toEqual(hasChanged ? [watcher.read()] : []);
        }
      }
    },
    runs,
  );
  expect(heardInAll / runsOf(runs)).toBeGreaterThan(14);
});
