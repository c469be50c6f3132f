// A tab restores the draft of one that is still open, and that one goes on.
import { act } from '@testing-library/react';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { memoryStorage, mountEditor, pass } from './editor.js';

const LIGHTS = { id: 'c1', line: 'Lights' };
const SHOW = { title: 'Tern', cues: [LIGHTS] };
const SAVED = { title: 'Tern', cues: [LIGHTS, { id: 'c100', line: 'Thunder' }] };
const schema = z.object({ cues: z.array(z.object({ line: z.string().min(3) })) });

describe.each(['quick', 'slow'])('with a %s storage', (speed) => {
  let memory;
  let errors;
  beforeEach(() => ([memory, errors] = [memoryStorage(), []]));
  afterEach(() => expect(errors).toEqual([]));

  const answering = (run) =>
    speed === 'quick'
      ? run
      : (...args) => new Promise((resolve) => setTimeout(() => resolve(run(...args)), 50));

  /** Time passes, and the tabs hear of the writes to a quick storage, as in a browser. */
  async function settle() {
    await pass(500);
    const event = { key: 'show', newValue: memory.getItem('show') ?? null };
    if (speed === 'quick') act(() => void window.dispatchEvent(new StorageEvent('storage', event)));
    await pass(500);
  }

  async function open({ key = 'show', ...options } = {}) {
    const { getItem, setItem, removeItem } = memory;
    const storage = {
      getItem: answering(getItem),
      setItem: answering(setItem),
      removeItem: answering(removeItem),
    };
    const draft = { key, storage, onError: (error) => errors.push(error) };
    const tab = mountEditor(SHOW, { data: SHOW, inputs: {}, form: { schema }, draft, ...options });
    await settle();
    return tab;
  }

  /** The first has a row that it cannot save yet, and the second has restored that. */
  async function twoTabs(options) {
    const one = await open(options);
    one.set('cues[1]', { id: 'tmp-1', line: 'Th' });
    await settle();
    const two = await open(options);
    expect([two.values(), two.restored]).toEqual([one.values(), true]);
    return [one, two];
  }

  async function refetch(tab, data) {
    await settle();
    tab.change({ data });
    await settle();
  }

  test('it has the row once when the first has saved it under another id', async () => {
    const [one, two] = await twoTabs();
    one.set('cues[1].line', 'Thunder');
    await one.press();
    await settle();
    act(() => one.requests[0].rename({ 'tmp-1': 'c100' }));
    await one.requests[0].accept(SAVED);
    await refetch(two, SAVED);
    expect([two.values(), two.conflicts, two.status]).toEqual([SAVED, [], 'saved']);
    expect([two.restored, memory.texts.size]).toEqual([false, 0]);
  });

  test('it shows what the first has typed since, and can go on from there', async () => {
    const [one, two] = await twoTabs();
    one.set('cues[1].line', 'Thunder');
    await refetch(two, { ...SHOW, title: 'Auk' });
    const cues = [LIGHTS, { id: 'tmp-1', line: 'Thunder' }];
    expect([two.values(), two.conflicts]).toEqual([{ title: 'Auk', cues }, []]);
    two.set('title', 'Skua');
    await settle();
    expect(memory.getItem('show')).toMatch(/Thunder.*Skua|Skua.*Thunder/);
  });

  test('with auto, it leaves the save to the first until its own user edits', async () => {
    const [one, two] = await twoTabs({ auto: 800 });
    one.set('cues[1].line', 'Thunder');
    await refetch(two, { ...SHOW, title: 'Auk' });
    await pass(5_000);
    expect([one.requests.length, two.requests.length]).toEqual([1, 0]);
    two.set('title', 'Skua');
    await settle();
    expect(two.requests).toHaveLength(1);
  });

  test('it keeps an edit from before it had its key', async () => {
    const [one] = await twoTabs();
    const late = await open({ key: null });
    late.set('title', 'Skua');
    late.change({ draft: { key: 'show' } });
    await settle();
    one.set('cues[1].line', 'Thunder');
    await refetch(late, { ...SHOW });
    expect(late.values().title).toBe('Skua');
  });

  test.each([true, false])('it waits for a save that is being validated: %s', async (isValid) => {
    const one = await open();
    one.set('title', 'Auk');
    await settle();
    const check = () => new Promise((resolve) => setTimeout(() => resolve(isValid), 3_000));
    const two = await open({ form: { schema: z.any().refine(check) } });
    await two.press();
    one.set('title', 'Skua');
    await settle();
    await pass(5_000);
    expect([two.requests.length, two.values().title]).toEqual(isValid ? [1, 'Auk'] : [0, 'Skua']);
  });

  test('it drops what the first has discarded', async () => {
    const [one, two] = await twoTabs();
    act(one.discard);
    await refetch(two, { ...SHOW, title: 'Auk' });
    expect([two.values().cues, two.restored]).toEqual([[LIGHTS], false]);
  });

  test('it keeps everything once its own user has made an edit', async () => {
    const [one, two] = await twoTabs();
    two.set('cues[1].line', 'Thud');
    act(one.discard);
    await refetch(two, { ...SHOW, title: 'Auk' });
    expect(two.values()).toEqual({ title: 'Auk', cues: [LIGHTS, { id: 'tmp-1', line: 'Thud' }] });
  });
});
