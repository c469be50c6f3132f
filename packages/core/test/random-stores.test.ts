// A store writes in place, and must never be seen to: it agrees with the plain optics, and nothing
// that it has handed out changes.
import { deepFreeze, forAll, forAllAsync } from '@optics/testing';
import { isDeepStrictEqual } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { connectDevTools, edit, lay, layOver, persist, undoable } from '../src/store/index.js';
import { portrait } from './support/data.js';
import { memory } from './support/storages.js';
import { dice, play, randomValue } from './support/store-model.js';

const RUNS = 600;

afterEach(() => void vi.unstubAllGlobals());

const initialOf = (roll, isJson = false) =>
  deepFreeze({ a: randomValue(roll, 3, isJson), b: randomValue(roll, 2, isJson) });

/** Down to which parts are still those of the initial value. */
const expectSame = (actual, expected, initial) =>
  expect(portrait(actual, initial)).toEqual(portrait(expected, initial));

test('lay', () => {
  forAll(
    dice,
    (roll) => {
      const initial = initialOf(roll);
      const store = lay(initial);
      const expected = play(store, initial, roll);
      expectSame(store.get(), expected, initial);
    },
    RUNS,
  );
});

test('edit', () => {
  forAll(
    dice,
    (roll) => {
      const initial = initialOf(roll);
      let expected;
      const result = edit(initial, (root) => void (expected = play(root, initial, roll)));
      expectSame(result, expected, initial);
    },
    RUNS / 2,
  );
});

test.each([
  ['the very state that it was given', (next) => next],
  ['a copy of it', (next) => (next?.constructor === Object ? { ...next } : next)],
])('layOver, on a source that keeps %s', (_, kept) => {
  forAll(
    dice,
    (roll) => {
      const initial = initialOf(roll);
      let [state, notify] = [initial, undefined];
      const store = layOver({
        get: () => state,
        set(next, path) {
          state = deepFreeze(kept(deepFreeze(next)));
          notify?.(path);
        },
        subscribe: (listener) => ((notify = listener), () => (notify = undefined)),
      });
      const expected = play(store, initial, roll);
      expect(portrait(state)).toEqual(portrait(expected));
    },
    RUNS / 2,
  );
});

test('undo goes back through every state', () => {
  forAll(
    dice,
    (roll) => {
      const initial = initialOf(roll);
      const store = lay(initial);
      const history = undoable(store);
      const states = [initial];
      play(store, initial, roll, {
        onTurn: (state) => Object.is(state, states.at(-1)) || states.push(state),
      });
      for (const state of states.reverse()) {
        expectSame(store.get(), state, initial);
        history.undo();
      }
    },
    RUNS / 3,
  );
});

test('DevTools is sent states that stay as they were', () => {
  forAll(
    dice,
    (roll) => {
      const sent = [];
      const error = vi.fn();
      const keep = (state) => sent.push([deepFreeze(state), portrait(state)]);
      const connection = { init: keep, send: (_, state) => keep(state), subscribe() {}, error };
      vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } });
      const initial = initialOf(roll);
      const store = lay(initial);
      connectDevTools(store);
      play(store, initial, roll, {
        onTurn: (state) => expect(sent.at(-1)[1]).toEqual(portrait(state)),
      });
      for (const [state, picture] of sent) expect(portrait(state)).toEqual(picture);
      expect(error).not.toHaveBeenCalled();
    },
    RUNS / 3,
  );
});

test('persist saves the state, however many writes came between two saves', async () => {
  await forAllAsync(
    dice,
    async (roll) => {
      const storage = memory();
      const initial = initialOf(roll, true);
      const store = lay(initial);
      const saving = persist(store, { key: 'k', storage, onError: () => undefined });
      for (let round = 0; round < 3; round++) {
        const state = play(store, deepFreeze(store.get()), roll, { isJson: true });
        await saving.flush();
        expect(portrait(store.get())).toEqual(portrait(state));
        // The moves may leave what JSON cannot hold, such as a hole, and that is not saved.
        if (!isDeepStrictEqual(JSON.parse(JSON.stringify(state)), state)) continue;
        expect(storage.items.has('k') ? storage.value() : initial).toEqual(state);
      }
      saving.stop();
    },
    RUNS / 6,
  );
});
