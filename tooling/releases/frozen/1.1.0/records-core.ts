// A hand-written value of each record type that is new in core, or that gained a member.
import type { Matchable } from '@optics/adt';
import { iso, OpticError } from '@optics/core';
import { applyPatch, type PatchOperation } from '@optics/core/patch';
import {
  derive,
  lay,
  layOver,
  persist,
  undoable,
  type Focus,
  type Persistence,
  type PersistOptions,
  type PersistStorage,
  type Undoable,
} from '@optics/core/store';
import { z } from 'zod';
import { createStore } from 'zustand/vanilla';

const ignore = () => undefined;

new OpticError('too heavy', { at: ['jars', 0] }).at?.join(); // => 'jars,0'

export const numbered: Matchable<'code'> = { code: 404 };

const patch: PatchOperation[] = [
  { op: 'add', path: '/a', value: 1 },
  { op: 'copy', from: '/a', path: '/b' },
  { op: 'move', from: '/a', path: '/c' },
  { op: 'replace', path: '/b', value: 2 },
  { op: 'test', path: '/c', value: 1 },
  { op: 'remove', path: '/c' },
];
applyPatch(patch, {}); // => { b: 2 }

const real = lay(['quince']);
const fruits: Focus<string[]> = {
  get: () => real.get(),
  set: (value) => real.set(value),
  update: (change) => real.update(change),
  remove: ignore,
  using: real.using,
  focus: real.focus,
  reflect: (listener, comparator) => real.reflect(listener, comparator),
  batch: (run) => run(),
};
derive([fruits], (all) => all.length).get(); // => 1

const history = undoable(fruits, { limit: 5 });
fruits.set([]);
history.undo();
fruits.get(); // => ['quince']
history.stop();

export const noHistory: Undoable = {
  undo: ignore,
  redo: ignore,
  clear: ignore,
  status: { get: () => ({ canUndo: false, canRedo: false }), reflect: () => ignore },
  stop: ignore,
};

const stored = new Map<string, string>();
const fewestMethods: PersistStorage = {
  getItem: async (key) => stored.get(key),
  setItem: (key, text) => stored.set(key, text),
};
const allMethods: PersistStorage = { ...fewestMethods, removeItem: (key) => stored.delete(key) };

const fewestOptions: PersistOptions<string[]> = { key: 'fruits' };
const allOptions: PersistOptions<string[]> = {
  key: 'fruits',
  storage: allMethods,
  version: 2,
  migrate: (value, fromVersion) => [String(value), fromVersion.toFixed()],
  schema: z.array(z.string()),
  convert: iso(
    (text: string) => text.split(' '),
    (words) => words.join(' '),
  ),
  onError: (error) => console.error(error.operation),
};
/** A wrapper reads the options as the types that they had. */
const describeOptions = ({ key, version = 0 }: PersistOptions<string[]>) =>
  key.toUpperCase() + version.toFixed();
describeOptions(fewestOptions); // => 'FRUITS0'

const saving = persist(fruits, allOptions);
await saving.ready;
fruits.set(['plum', 'fig']);
await saving.flush();
saving.stop();
stored.get('fruits')?.includes('plum fig'); // => true

export const noSaving: Persistence = {
  ready: Promise.resolve(),
  flush: async () => undefined,
  stop: ignore,
};

const { getState, setState, subscribe } = createStore(() => ({ jars: 1 }));
const foreign: Parameters<typeof layOver<{ jars: number }>>[0] = {
  get: getState,
  set: (next) => setState(next, true),
  subscribe,
};
foreign.subscribe((state, previous) => [state, previous])();
layOver(foreign).get(); // => { jars: 1 }
