import { afterEach, expect, test, vi } from 'vitest';
import { batch, connectDevTools, lay } from '../index.js';
import { actionName } from './action-name.js';

afterEach(() => void vi.unstubAllGlobals());

/** The extension's side: it numbers the actions, forgets the oldest, and keeps states only as text. */
function installExtension() {
  const monitor = { log: [], errors: [], nextId: 0, isFiltering: false };
  const asText = (state) =>
    JSON.stringify(state, (_, value) => (value instanceof Map ? { $jsan: 'm' } : value));
  let listener;
  monitor.dispatch = (payload, state?) => listener?.({ type: 'DISPATCH', payload, state });
  monitor.jumpTo = (index) => {
    const { id, text } = monitor.log[index];
    monitor.dispatch({ type: 'JUMP_TO_ACTION', actionId: id }, text);
  };
  monitor.types = () => monitor.log.map(({ type }) => type);
  const connect = (config) => ({
    config: (monitor.config = config),
    init(state) {
      monitor.log = [{ id: 0, type: '@@INIT', text: asText(state) }];
      monitor.nextId = 1;
    },
    send(action, state) {
      if (!action) return void (monitor.imported = state);
      if (monitor.isFiltering) return;
      const entry = { id: monitor.nextId, type: action.type, text: asText(state) };
      monitor.nextId++;
      monitor.log = [...monitor.log, entry].slice(-config.maxAge);
      monitor.log[0].id = 0;
    },
    subscribe: (given) => void (listener = given),
    unsubscribe: () => void (listener = undefined),
    error: (message) => monitor.errors.push(message),
  });
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect } });
  return monitor;
}

function connected(initial) {
  const monitor = installExtension();
  const store = lay(initial);
  return { monitor, store, stop: connectDevTools(store, { name: 'Kiln' }) };
}

test('without the extension it does nothing', () => {
  const store = { ...lay(0), reflect: vi.fn() };
  connectDevTools(store)();
  vi.stubGlobal('window', {});
  connectDevTools(store)();
  expect(store.reflect).not.toHaveBeenCalled();
});

test('each change, or batch, is one action until it is stopped', () => {
  const { monitor, store, stop } = connected({ heat: { celsius: 20 }, door: 'open' });
  store.focus('heat.celsius').set(900);
  batch(() => (store.focus('heat.celsius').set(950), store.using('door').set('shut')));
  stop();
  store.using('door').set('open');
  monitor.jumpTo(0);
  expect(monitor.types()).toEqual(['@@INIT', 'heat.celsius', 'heat.celsius, door']);
  expect([monitor.config.name, store.get().heat.celsius]).toEqual(['Kiln', 950]);
});

const loop = (n) => {
  const node = { n };
  return Object.assign(node, { left: node, right: node });
};

test.each([
  [{ rows: [{ n: 0 }] }, { rows: [{ n: 1 }] }, 'rows[0].n'],
  [{ rows: [1] }, { rows: [1, 2] }, 'rows'],
  [{ rows: [1, 2, 3, 4] }, { rows: [4, 3, 2, 1] }, 'rows'],
  [{ 'a.b': 1 }, {}, '["a.b"]'],
  [{}, { a: 1, b: 1, c: 1, d: 1, e: 1 }, 'a, b, c and 2 more'],
  [{ tags: new Map() }, { tags: new Map() }, 'tags'],
  [1, 2, '(all)'],
  [{ it: loop(0) }, { it: loop(1) }, 'it.n, it.left, it.right'],
])('the name of a change from %o to %o', (before, after, name) => {
  expect(actionName(before, after)).toBe(name);
});

test('time travel brings back the very state, and adds no action', () => {
  class Pot {
    glazes = new Map();
  }
  const states = [{ pot: new Pot() }, { pot: new Pot() }, { at: new Date(0) }];
  const { monitor, store } = connected(states[0]);
  states.slice(1).forEach(store.set);
  for (const index of [1, 2, 0]) {
    monitor.jumpTo(index);
    expect(store.get()).toBe(states[index]);
  }
  monitor.dispatch({ type: 'JUMP_TO_STATE', index: 1 }, monitor.log[1].text);
  expect(store.get()).toBe(states[1]);
  expect(monitor.log).toHaveLength(3);
});

test('it keeps in step with a monitor that forgets, and one that pauses', () => {
  const states = Array.from({ length: 80 }, (_, n) => new Map([[n, n]]));
  const { monitor, store } = connected(new Map());
  states.slice(0, -1).forEach(store.set);
  monitor.dispatch({ type: 'PAUSE_RECORDING', status: true });
  store.set(new Map());
  monitor.dispatch({ type: 'PAUSE_RECORDING', status: false });
  store.set(states.at(-1));
  for (const index of [0, 1, 49]) {
    monitor.jumpTo(index);
    expect(store.get()).toBe(states[30 + index]);
  }
});

test("after the extension has filtered an action out, the monitor's text decides", () => {
  const { monitor, store } = connected({ n: 0 });
  monitor.isFiltering = true;
  store.set({ n: 1 });
  monitor.isFiltering = false;
  [{ n: 2 }, { n: 3 }].forEach(store.set);
  monitor.jumpTo(1);
  expect(store.get()).toEqual({ n: 2 });

  store.set({ at: new Date(0) });
  monitor.jumpTo(1);
  expect([store.get(), monitor.errors]).toEqual([
    { at: new Date(0) },
    [expect.stringContaining('no longer kept')],
  ]);
});

test('commit, revert and reset', () => {
  const { monitor, store } = connected(0);
  store.set(1);
  monitor.dispatch({ type: 'COMMIT' });
  store.set(2);
  monitor.dispatch({ type: 'ROLLBACK' }, monitor.log[0].text);
  expect([store.get(), monitor.types()]).toEqual([1, ['@@INIT']]);
  monitor.dispatch({ type: 'RESET' });
  expect([store.get(), monitor.log[0].text]).toEqual([0, '0']);
});

test('an imported log can be travelled, and a bad one changes nothing', () => {
  const { monitor, store } = connected(0);
  monitor.dispatch({ type: 'IMPORT_STATE', nextLiftedState: [{ type: 'an action' }] });
  expect([store.get(), monitor.errors]).toEqual([0, [expect.stringContaining('holds no log')]]);

  const nextLiftedState = {
    stagedActionIds: [0, 8],
    computedStates: [{ state: 7 }, { state: 8 }],
    currentStateIndex: 1,
    nextActionId: 9,
  };
  monitor.dispatch({ type: 'IMPORT_STATE', nextLiftedState });
  expect([store.get(), monitor.imported]).toEqual([8, nextLiftedState]);
  monitor.dispatch({ type: 'JUMP_TO_ACTION', actionId: 0 }, '7');
  expect(store.get()).toBe(7);
});

test('a state that the extension cannot take does not fail the write', () => {
  const { monitor, store } = connected(0);
  store.set(1n);
  expect([store.get(), monitor.errors]).toEqual([1n, [expect.stringContaining('BigInt')]]);
});
