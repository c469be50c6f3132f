import { afterBatch, batch, derive, lay } from '@optics/core/store';
import { thrownBy } from '@optics/testing';
import { describe, expect, test, vi } from 'vitest';
import { createForm, errorsAt, mount } from './support.js';

const DEFAULTS = { boat: '', port: '', total: 0 };

describe.each([
  ["core's batch", () => batch],
  ['form.batch', (form) => form.batch],
  ['field.batch', (form) => form.field('boat').batch],
])('%s', (_, batchOf) => {
  test('is one step, one validation and one call of each listener', () => {
    const resolver = vi.fn(() => ({ boat: 'No' }));
    const form = createForm(DEFAULTS, { mode: 'onChange', resolver });
    const heard = [];
    form.field('').reflect((values) => heard.push([values, errorsAt(form.field('boat'))]));
    batchOf(form)(() => {
      form.field('boat').set('Tern');
      void form.setValue('port', 'Oban');
      expect([heard, resolver.mock.calls]).toEqual([[], []]);
    });
    expect(heard).toEqual([[{ boat: 'Tern', port: 'Oban', total: 0 }, ['No']]]);
    expect(resolver).toHaveBeenCalledOnce();
    form.undo();
    expect([form.values(), form.model.history.canUndo]).toEqual([DEFAULTS, false]);
  });

  test('holds back the listeners of stores and of other forms too', () => {
    const [form, other, store] = [createForm(DEFAULTS), createForm(DEFAULTS), lay('')];
    const heard = [];
    derive([form.field('boat'), other.field('boat'), store], (...all) => all.join()).reflect((it) =>
      heard.push(it),
    );
    batchOf(form)(() =>
      [form.field('boat'), other.field('boat'), store].forEach((it) => it.set('a')),
    );
    expect(heard).toEqual(['a,a,a']);
  });
});

test('two writes in a row are two steps', () => {
  const form = createForm(DEFAULTS);
  ['a', 'b'].forEach(form.field('boat').set);
  form.undo();
  expect(form.values().boat).toBe('a');
});

test('what is written in answer to a derived value is part of the step', () => {
  const form = createForm(DEFAULTS);
  const letters = derive([form.field('boat'), form.field('port')], (a, b) => (a + b).length);
  letters.reflect(form.field('total').set);
  form.field('boat').set('Tern');
  expect(form.values().total).toBe(4);
  form.undo();
  expect([form.values(), form.model.history.canUndo]).toEqual([DEFAULTS, false]);
  form.redo();
  expect(form.values()).toEqual({ boat: 'Tern', port: '', total: 4 });
});

test('an edit after an undo in the same batch is a step of its own', () => {
  const form = createForm(DEFAULTS);
  form.field('boat').set('Tern');
  batch(() => (form.undo(), form.field('port').set('Oban')));
  expect(form.model.history.canRedo).toBe(false);
  form.undo();
  expect(form.values()).toEqual(DEFAULTS);
});

test('field.reset is told to listeners as a reset, and can be undone', () => {
  const form = createForm({ boat: 'Tern' });
  const causes = [];
  form.subscribe('', (_, { cause }) => causes.push(cause));
  form.field('port').set('Oban');
  form.field('port').reset();
  expect(form.values()).toStrictEqual({ boat: 'Tern' });
  form.undo();
  expect([causes, form.values().port]).toEqual([['edit', 'reset', 'undo'], 'Oban']);
});

describe('listeners that write to each other', () => {
  test('end with an error, and the others hear the last values', () => {
    const form = createForm({ a: 0, b: 0 });
    let last;
    form.field('').reflect((values) => (last = values));
    const stops = [
      form.subscribe('a', (a) => void form.setValue('b', a + 1)),
      form.subscribe('b', (b) => void form.setValue('a', b + 1)),
    ];
    expect(thrownBy(() => form.field('a').set(1))).toMatchObject({
      name: 'OpticError',
      message: expect.stringContaining('still write to each other'),
    });
    expect(last).toBe(form.values());
    stops.forEach((stop) => stop());
    form.undo();
    expect(last).toEqual({ a: 0, b: 0 });
  });

  test('through a store end too, and leave the next change of another form alone', () => {
    // The loop may be cut off in any of its rounds.
    for (const delay of [0, 1, 2]) {
      const [form, other, mirror] = [createForm(DEFAULTS), createForm(DEFAULTS), lay(0)];
      form.subscribe('total', (total) => mirror.set(total));
      mirror.reflect((total) => form.field('total').set(total + 1));
      const start = (rounds) => (rounds > 0 ? afterBatch(() => start(rounds - 1)) : mirror.set(1));
      expect(() => start(delay)).toThrow('still write to each other');
      const listener = vi.fn();
      other.field('boat').reflect(listener);
      other.field('boat').set('Auk');
      expect(listener).toHaveBeenCalledOnce();
    }
  });

  test('may form a chain of any length', () => {
    const form = createForm({ sums: new Array(1_500).fill(0) });
    for (let index = 1; index < 1_500; index++)
      form.field(`sums[${index - 1}]`).reflect((sum) => form.field(`sums[${index}]`).set(sum + 1));
    const onAny = vi.fn();
    form.field('').reflect(onAny);
    form.field('sums[0]').set(1);
    expect(onAny.mock.lastCall[0].sums.at(-1)).toBe(1_500);
  });
});

test('a listener that is stopped during a batch is not called', () => {
  const form = createForm(DEFAULTS);
  const late = vi.fn();
  form.field('boat').reflect(() => stop());
  const stop = form.field('boat').reflect(late);
  form.field('boat').set('Tern');
  expect(late).not.toHaveBeenCalled();
});

test('a write by a field is validated as one by setValue', () => {
  const form = createForm(DEFAULTS, { mode: 'onChange' });
  mount(form.field('total'), (total) => total > 9 && 'Too many');
  form.field('total').update((total) => total + 10);
  expect([errorsAt(form.field('total')), form.model.isDirty]).toEqual([['Too many'], true]);
});

describe('a submit sends what subscribers write in answer to an edit before it', () => {
  function linkedForm() {
    const [form, sent] = [createForm({ country: 'NO', region: 'Troms', town: 'Tromsø' }), []];
    const submit = form.handleSubmit((values) => sent.push(values));
    function link() {
      form.subscribe('region', () => form.setValue('town', ''));
      form.subscribe('country', () => form.setValue('region', ''));
    }
    return { form, sent, submit, link };
  }
  const LINKED = [{ country: 'SE', region: '', town: '' }];

  test('in a batch, and tells each of them once', () => {
    const { form, sent, submit, link } = linkedForm();
    const listener = vi.fn();
    link();
    form.subscribe('country', listener);
    batch(() => (form.setValue('country', 'SE'), submit()));
    expect([sent, listener.mock.calls.length]).toEqual([LINKED, 1]);
  });

  test("in a store's listener", () => {
    const { form, sent, submit, link } = linkedForm();
    const country = lay('NO');
    link();
    country.reflect((value) => (form.setValue('country', value), submit()));
    country.set('SE');
    expect(sent).toEqual(LINKED);
  });

  test.each([
    ['form.batch', (form, edit, submit) => form.batch(() => (edit(), submit()))],
    [
      'a subscriber',
      (form, edit, submit) => (
        form.subscribe('town', () => (edit(), submit())),
        form.setValue('town', '')
      ),
    ],
  ])('but not in %s, where a listener that saves would take its turn', (_, run) => {
    const { form, sent, submit } = linkedForm();
    form.subscribe('country', () => form.handleSubmit(() => new Promise(() => undefined))());
    run(form, () => form.setValue('country', 'SE'), submit);
    expect(sent.map(({ country }) => country)).toEqual(['SE']);
  });

  test('though one of them throws', () => {
    const { form, sent, submit, link } = linkedForm();
    form.subscribe('country', () => {
      throw new Error('Broken');
    });
    link();
    expect(() => batch(() => (form.setValue('country', 'SE'), submit()))).toThrow('Broken');
    expect(sent).toEqual(LINKED);
  });

  test('and they hear of a reset or an undo as such', () => {
    const { form, sent, submit } = linkedForm();
    form.subscribe('country', (country) => form.setValue('town', `In ${country}`));
    form.subscribe('country', (_, { cause }) => cause === 'edit' && form.setValue('region', ''));
    batch(() => (form.reset({ country: 'SE', region: 'Skåne', town: '' }), submit()));
    expect(sent).toEqual([{ country: 'SE', region: 'Skåne', town: 'In SE' }]);

    form.setValue('country', 'FI');
    form.subscribe('country', () => form.setValue('town', 'Moved'));
    batch(() => (form.undo(), submit()));
    expect([sent[1].town, form.model.history.canRedo]).toEqual(['Moved', true]);
  });
});
