import { forAllAsync, times } from '@optics/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Editor, Network, rowsOf, Server } from './world.js';

const repeated = (weights) =>
  Object.entries(weights).flatMap(([kind, count]) => times(count, () => kind));

const KINDS = repeated({
  type: 4,
  title: 1,
  add: 3,
  remove: 1,
  move: 2,
  reorder: 1,
  undo: 2,
  redo: 1,
  keepMine: 1,
  takeTheirs: 1,
  save: 1,
  wait: 6,
  poll: 3,
  reload: 1,
  arrives: 12,
  lost: 2,
  late: 1,
  refused: 1,
});

const schedules = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(2), fc.nat(11), fc.nat(11)), {
  maxLength: 120,
  size: 'max',
});

function edit(editor, [kind, who, a, b], step, mayMove) {
  editor.act((form) => {
    const path = `sections[${a % 2}].questions`;
    const rows = form.field(path).get();
    const index = b % rows.length;
    const row = rows[index];
    if (kind === 'title') form.field('title').set(`title ${step}`);
    else if (kind === 'add')
      form.array.insert(path, b % (rows.length + 1), {
        id: `tmp-${step}`,
        label: `by${who}n${step}`,
        a: 0,
        b: 0,
      });
    else if (kind === 'undo' || kind === 'redo') form[kind]();
    else if (kind === 'keepMine' || kind === 'takeTheirs') editor.conflicts[0]?.[kind]();
    else if (!row) return;
    else if (kind === 'type') form.field(`${path}[${index}].${a < 8 ? 'a' : 'b'}`).set(step + 1);
    else if (kind === 'remove') form.array.remove(path, index);
    else if (kind === 'reorder') form.array.move(path, index, 0);
    else if (mayMove(row)) {
      form.batch(() => {
        form.array.remove(path, index);
        form.array.append(`sections[${1 - (a % 2)}].questions`, row);
      });
    }
  });
}

async function play(ids, editorCount, schedule) {
  const [server, network] = [new Server(ids), new Network()];
  const editors = times(editorCount, (index) => new Editor(server, network, index === 1));
  async function pass(milliseconds = 0) {
    await vi.advanceTimersByTimeAsync(milliseconds);
    for (const editor of editors) editor.check();
  }

  try {
    await pass();
    for (const [step, [kind, number, a, b]] of schedule.entries()) {
      const who = number % editorCount;
      const editor = editors[who];
      // A guess finds a new row only in the list that it was sent in.
      const mayMove = ({ label }) =>
        ids !== 'guessed' || !label.startsWith('by') || label.startsWith(`by${who}`);
      if (['arrives', 'lost', 'late', 'refused'].includes(kind)) network.move(a < 8 ? 0 : b, kind);
      else if (kind === 'poll') editor.poll();
      else if (kind === 'reload') editor.reload(a < 6 ? 0 : b);
      else if (kind === 'save') void editor.state.save();
      else if (kind !== 'wait') edit(editor, [kind, who, a, b], step, mayMove);
      await pass(kind === 'wait' ? (a < 9 ? 100 : 2_000) : 0);
    }

    const isSettled = ({ state, form }) =>
      state.status === 'saved' && form.values().revision === server.survey.revision;
    for (let round = 0; network.messages.length > 0 || !editors.every(isSettled); round++) {
      expect(round, 'rounds to settle').toBeLessThan(40);
      for (const editor of editors) {
        editor.act(() => editor.conflicts[0]?.[round % 2 ? 'keepMine' : 'takeTheirs']());
        if (editor.state.status === 'invalid') void editor.state.save();
        editor.poll();
      }
      await pass(60_000);
      while (network.messages.length > 0) {
        network.move(0, 'arrives');
        await pass();
      }
    }
    for (const { form, hasDraft } of editors)
      expect([form.values(), hasDraft]).toEqual([server.survey, false]);
    expect(rowsOf(server.survey).every(({ id }) => ids === 'kept' || typeof id === 'number')).toBe(
      true,
    );
  } finally {
    for (const editor of editors) editor.close();
    await vi.advanceTimersByTimeAsync(0);
    vi.clearAllTimers();
  }
}

test.each(['kept', 'renamed', 'guessed'])(
  'with ids that are %s, editors end alike, with each row once and each edit saved or shown as a conflict',
  async (ids) => {
    vi.useFakeTimers();
    await forAllAsync(
      fc.tuple(fc.constantFrom(2, 3), schedules),
      ([count, schedule]) => play(ids, count, schedule),
      150,
    );
  },
  600_000,
);
