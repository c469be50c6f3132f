import { expectCollected, times } from '@optics/testing';
import { act } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useFieldArray, useLens } from '../src/index.js';
import { mountForm } from './support.js';

const labelled = (lens) => lens.focus('rows').reflect((row) => [{ label: row.focus('name') }]);

let comparisons = 0;
/** Counts each time that it is compared or fingerprinted. */
class Name {
  constructor(text) {
    this.text = text;
  }
  valueOf() {
    comparisons++;
    return this.text;
  }
}
const stored = (n) => ({ id: n, name: new Name(`old ${n}`) });

test.each([
  ['new rows', (count) => times(count + 1, (n) => ({ label: new Name(`new ${n}`) }))],
  ['an edit of each row', (count) => times(count, (n) => ({ label: new Name(`new ${n}`) }))],
  ['reversed copies', (count) => times(count - 1, (n) => ({ label: stored(count - n - 1).name }))],
])('setting %s compares in linear time, and calls setValue once', (_, rowsFor) => {
  const work = (count) => {
    const setValue = vi.fn();
    const useCounted = (form) =>
      useLens({ ...form, setValue: setValue.mockImplementation(form.setValue) });
    const { now } = mountForm(useCounted, { rows: times(count, stored) }, function useBody(lens) {
      return useFieldArray(labelled(lens).interop());
    });
    comparisons = 0;
    act(() => labelled(now().lens).set(rowsFor(count)));
    expect(setValue).toHaveBeenCalledOnce();
    return comparisons;
  };
  const small = work(100);
  expect(small).toBeGreaterThan(0);
  expect(work(400)).toBeLessThan(small * 4.5);
});

test.each([
  ['reset', ({ form }, rows) => form.reset({ rows })],
  ['replace', ({ replace }, rows) => replace(rows.map(({ name }) => ({ label: name })))],
])('rows that %s left behind long ago are let go', async (_, renew) => {
  const { now, renders } = mountForm(useLens, { rows: [] }, function useBody(lens) {
    return useFieldArray(labelled(lens).interop());
  });
  const generations = times(6, () => {
    const rows = times(600, stored);
    act(() => renew(now(), rows));
    return new WeakRef(rows[0].name);
  });
  renders.splice(0, renders.length - 1);
  await expectCollected(generations.slice(0, 3));
  expect(generations.at(-1).deref()).toBeDefined();
});
