// Firefox has no month or week input. It shows a text box, whose `type` property says `text`.
import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dateFrom } from '../src/form/dom/inputs/date-text.js';
import { dateToText, DAY } from '../src/form/dom/inputs/dates.js';
import { Input, input, mountStore, type } from './support/helpers.js';

test.each(['month', 'week'])('a %s is spelt as an input spells it, and read back', (type) => {
  forAll(fc.integer({ min: -300_000, max: 2_000_000 }), (day) => {
    const date = new Date(day * DAY);
    const text = dateToText(date, undefined, { type, step: '' });
    const native = Object.assign(document.createElement('input'), { type, value: text });
    expect(date.getTime() - native.valueAsDate.getTime()).toBeGreaterThanOrEqual(0);
    expect(date.getTime() - native.valueAsDate.getTime()).toBeLessThan(
      (type === 'week' ? 7 : 31) * DAY,
    );
    expect(dateFrom(text, date)).toEqual(date);
  });
});

test.each([
  ['month', '2026-05', '2027-02', '2027-02-28'],
  ['week', '2026-W22', '2027-W02', '2027-01-17'],
])('a %s in a text box holds a Date', (kind, shown, typed, expected) => {
  const spy = vi.spyOn(HTMLInputElement.prototype, 'type', 'get').mockReturnValue('text');
  onTestFinished(() => spy.mockRestore());
  const { form } = mountStore({ defaultValues: { on: new Date('2026-05-31') } }, ({ form }) => (
    <Input field={form.field('on')} as={{ type: kind }} />
  ));
  expect(input('on').value).toBe(shown);
  type('on', typed);
  expect(form.getValue('on')).toEqual(new Date(expected));
});
