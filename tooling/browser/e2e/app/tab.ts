// One tab of a saved list of notes, on the storage that the address names.
import { lay, persist, undoable } from '@optics/core/store';
import { del, get, set } from 'idb-keyval';

const indexedDb = { getItem: get, setItem: set, removeItem: del };

const user = lay('ada');
const notes = lay([]);
const errors = [];
const saving = persist(notes, {
  key: user,
  storage: location.search === '?IndexedDB' ? indexedDb : undefined,
  onError: ({ message }) => errors.push(message),
});

globalThis.tab = {
  saving,
  errors,
  user,
  notes,
  history: undoable(notes),
  add: (id) => notes.update((all) => [...all, { id }]),
  remove: (id) => notes.update((all) => all.filter((note) => note.id !== id)),
  retitle: (id, title) =>
    notes.update((all) => all.map((it) => (it.id === id ? { id, title } : it))),
};
