import { deferred } from '@optics/testing';
import { describe, expect, test, vi } from 'vitest';
import { createForm, errorsAt, mount, settled } from './support.js';

describe.each([undefined, 'onSubmit', 'onChange', 'onBlur'])('in mode %s', (mode) => {
  const defaults = { code: 'PA34', town: { name: '' } };

  test.each([
    ['another field', 'code', (form) => form.field('town').set({ name: 'Oban' })],
    ['a part of its own field', '', (form) => form.field('town').set({ name: 'Oban' })],
  ])('a submit ends though an async validator writes equal data to %s', async (_, path, write) => {
    const form = createForm(defaults, { mode });
    const validate = vi.fn(async (_value, { values }) => {
      await Promise.resolve(values);
      write(form);
    });
    mount(form.field(path), validate);
    const onValid = vi.fn();
    expect(await form.handleSubmit(onValid)()).toBe(true);
    expect(onValid.mock.calls).toEqual([[{ code: 'PA34', town: { name: 'Oban' } }]]);
    expect(validate.mock.calls.length).toBeLessThan(5);
  });

  test('so it does when two validators write to each other, one of them at once', async () => {
    const form = createForm({ a: [1], b: [1] }, { mode });
    mount(form.field('a'), () => form.field('b').set([1]));
    mount(form.field('b'), async () => form.field('a').set(await Promise.resolve([1])));
    expect(await form.handleSubmit(vi.fn())()).toBe(true);
  });
});

test('a validator that never stops changing the values fails the submit', async () => {
  const form = createForm({ code: '', checks: 0 });
  mount(form.field('code'), async () => form.field('checks').update((n) => n + 1));
  await expect(form.handleSubmit(vi.fn())()).rejects.toThrow('must not keep changing them');
  expect(form.model.submission.isSubmitting).toBe(false);
});

describe('a handler that hangs', () => {
  test('keeps other submits out until a reset, and then cannot end the next one', async () => {
    const form = createForm({ boat: 'Tern' });
    const { submission } = form.model;
    const [hanging, next] = [deferred(), deferred()];
    const first = form.handleSubmit(() => hanging)();
    expect(await form.handleSubmit(vi.fn())()).toBe(false);

    form.reset({ boat: 'Auk' });
    expect(submission.isSubmitting).toBe(false);
    const onValid = vi.fn(() => next);
    const second = form.handleSubmit(onValid)();
    hanging.resolve();
    await first;
    expect([submission.isSubmitting, submission.count]).toEqual([true, 0]);
    next.resolve();
    expect([await second, submission.count, onValid.mock.calls]).toEqual([
      true,
      1,
      [[{ boat: 'Auk' }]],
    ]);
  });

  test('goes on through a refetch', () => {
    const form = createForm({ boat: 'Tern' });
    void form.handleSubmit(deferred)();
    form.reset({ boat: 'Auk' }, { keepEdits: true });
    expect(form.model.submission.isSubmitting).toBe(true);
  });

  test('that began with a reset still keeps a second submit out', async () => {
    const form = createForm({ message: '' });
    void form.handleSubmit(() => (form.reset(), deferred()))();
    expect(await form.handleSubmit(vi.fn())()).toBe(false);
  });
});

describe('a field by itself', () => {
  const resolver = ({ home, away }) => ({
    'home.port': home.port ? undefined : 'Name the port',
    'away.port': away.port ? undefined : 'Name the port',
  });
  const open = () => createForm({ home: { port: '' }, away: { port: '' } }, { resolver });

  test('validates its own part, and waits for it', async () => {
    const form = open();
    const answer = deferred();
    const home = form.field('home');
    expect(await home.validate()).toBe(false);
    expect([errorsAt(home.prop('port')), errorsAt(form.field('away.port'))]).toEqual([
      ['Name the port'],
      [],
    ]);
    home.prop('port').set('Oban');
    form.field('away.port').setError('Closed');
    mount(home.prop('port'), () => answer);
    const onResult = vi.fn();
    void home.validate().then(onResult);
    await settled();
    expect(onResult).not.toHaveBeenCalled();
    answer.resolve(undefined);
    await settled();
    expect(onResult.mock.calls).toEqual([[true]]);
  });

  test('that is reshaped validates and resets its parts', async () => {
    const form = open();
    const passage = form.field('').reshape({ to: 'away.port' });
    expect([await passage.validate(), errorsAt(form.field('home.port'))]).toEqual([false, []]);
    passage.set({ to: 'Wick' });
    form.field('home.port').set('Oban');
    expect(await passage.validate()).toBe(true);
    passage.reset();
    expect(form.values()).toEqual({ home: { port: 'Oban' }, away: { port: '' } });
  });

  test('takes an error until it changes, or until it is taken away', () => {
    const port = open().field('home.port');
    port.setError('Closed');
    expect(errorsAt(port)).toEqual(['Closed']);
    port.setError();
    expect(errorsAt(port)).toEqual([]);
    port.setError('Closed');
    port.set('Oban');
    expect(errorsAt(port)).toEqual([]);
    expect(() => port.setError({ message: 'Closed' })).toThrow('expected a message as text');
  });

  test('that is given an error in a handler makes the submit unsuccessful', async () => {
    const form = createForm({ boat: '' });
    await form.handleSubmit(() => form.field('boat').setError('Taken'))();
    expect(form.model.submission.wasSuccessful).toBe(false);
  });

  test('cannot remove the whole form, or a shape', () => {
    const root = open().field('');
    expect(root.remove).toThrow('cannot delete the whole form');
    expect(root.reshape({ to: 'away' }).remove).toThrow('cannot delete a reshaped field');
  });
});
