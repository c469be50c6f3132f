import { numberText } from '@optics/core/text';
import { deferred } from '@optics/testing';
import { act } from '@testing-library/react';
import React from 'react';
import { describe, expect, test, vi } from 'vitest';
import { input, mountStore, type } from './support/helpers.js';

const convert = numberText('en');
const submit = (form) => act(() => form.handleSubmit(vi.fn())());
const later = (run) => act(async () => run());

describe.skipIf(!React.Activity)('text that does not parse, inside Activity', () => {
  async function typeAndHide() {
    const page = mountStore(
      { defaultValues: { kilos: 5 } },
      ({ form, text, mode = 'visible', isGone }) =>
        !isGone && (
          <React.Activity mode={mode}>{text(form.field('kilos'), { convert })}</React.Activity>
        ),
    );
    type('kilos', '12x');
    await later(() => page.rerender({ mode: 'hidden' }));
    return page;
  }

  test('stops a submit while it is hidden, and is there when it shows again', async () => {
    const { form, at, rerender } = await typeAndHide();
    expect(await submit(form)).toBe(false);
    await later(() => rerender({ mode: 'visible' }));
    expect([input('kilos').value, at('kilos').error]).toEqual(['12x', 'Enter a number']);
    expect(await submit(form)).toBe(false);
  });

  test('goes when the hidden field is removed', async () => {
    const { at, rerender } = await typeAndHide();
    await later(() => rerender({ isGone: true }));
    expect(at('state').isValid).toBe(true);
  });
});

test('text that does not parse goes with its converter', async () => {
  const { at, rerender } = mountStore({ defaultValues: { kilos: 5 } }, ({ form, text, isPlain }) =>
    text(form.field('kilos'), isPlain ? {} : { convert }),
  );
  type('kilos', '12x');
  await later(() => rerender({ isPlain: true }));
  expect([input('kilos').value, at('kilos').error]).toEqual(['5', undefined]);
});

describe('a disabled field', () => {
  const required = (text) => !text && 'Required';
  const mount = (defaultValues, rules, options?) =>
    mountStore({ defaultValues, ...options }, ({ form, text, disabled }) =>
      text(form.field('it'), { ...rules, disabled }),
    );

  test('passes that on, and adds no prop unless it is given', () => {
    const { at, rerender } = mount({ it: '' });
    expect(['disabled' in at('it').props, 'disabled' in at('it').control]).toEqual([false, false]);
    rerender({ disabled: true });
    expect([input('it').disabled, at('it').control.disabled]).toEqual([true, true]);
  });

  test('loses the error of its validator, and its value is submitted', async () => {
    const { form, at, rerender } = mount({ it: '' }, { validate: required, warn: required });
    expect(await submit(form)).toBe(false);
    await later(() => rerender({ disabled: true }));
    expect(at('it')).toMatchObject({ error: undefined, warning: undefined });
    const onValid = vi.fn();
    await act(() => form.handleSubmit(onValid)());
    expect(onValid.mock.calls).toEqual([[{ it: '' }]]);
    await later(() => rerender({ disabled: false }));
    expect(await submit(form)).toBe(false);
  });

  test('is still checked by the schema', async () => {
    const { form, rerender } = mount({ it: '' }, {}, { resolver: () => ({ it: 'No' }) });
    rerender({ disabled: true });
    expect(await submit(form)).toBe(false);
  });

  test('shows its value in place of text that the user could no longer mend', async () => {
    const { form, rerender } = mount({ it: 5 }, { convert });
    type('it', '12x');
    await later(() => rerender({ disabled: true }));
    expect([input('it').value, await submit(form)]).toEqual(['5', true]);
  });

  test('that a submit disables still decides it, and keeps its text', async () => {
    const answer = deferred();
    const { form, at, rerender } = mount({ it: 5 }, { convert, validate: () => answer });
    type('it', '12x');
    let result;
    act(() => void (result = form.handleSubmit(vi.fn())()));
    await later(() => rerender({ disabled: true }));
    await later(() => answer.resolve('Too heavy'));
    await later(() => rerender({ disabled: false }));
    expect([await result, input('it').value]).toEqual([false, '12x']);
    expect(at('it').errors).toEqual(['Enter a number', 'Too heavy']);
  });
});
