import { optic } from '@optics/core';
import { deferred } from '@optics/testing';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { type as ark } from 'arktype';
import { useState } from 'react';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import {
  useField,
  useForm,
  useFormState,
  useFormStore,
  useLensState,
  yupResolver,
  zodResolver,
} from '../src/index.js';
import { input, Input, mountStore, type } from './support/helpers.js';

const submit = (form) => act(form.handleSubmit(vi.fn()));
const one = (it, options?, rules?) =>
  mountStore({ defaultValues: { it }, ...options }, ({ form, text }) =>
    text(form.field('it'), rules),
  );

describe('lists of messages', () => {
  test.each([
    ['text', 'a', ['Taken', 'Too plain']],
    ['errors', 'a', [{ type: 'unique', message: 'Taken' }, { message: 'Too plain' }]],
    ['text, on an empty field', null, ['Taken', 'Too plain']],
    ['text, on an empty list', [], ['Taken', 'Too plain']],
    ['text, on an object', { message: '' }, ['Taken', 'Too plain']],
  ])('of %s show in order, until an edit', (_, initial, messages) => {
    const { form, at } = one(initial);
    act(() => form.setErrors({ it: messages }));
    expect(at('it')).toMatchObject({ error: 'Taken', errors: ['Taken', 'Too plain'] });
    expect(at('state').errors.it.message).toBe('Taken');
    type('it', 'b');
    expect([at('it').errors, at('state').isValid]).toEqual([[], true]);
  });

  test('go by position where there is a row for each', () => {
    const { form, at } = mountStore(
      { defaultValues: { tags: ['a', 'b'] } },
      ({ form, text, rows }) => rows(form.field('tags'), text),
    );
    act(() => form.setErrors({ tags: ['One', 'Two'] }));
    expect([at('tags[0]').error, at('tags[1]').error, at('list').error]).toEqual([
      'One',
      'Two',
      undefined,
    ]);
  });

  test('may come under a flat key, or from a resolver', async () => {
    const resolver = () => ({ 'a.tags': ['One'], 'a.nick': ['Two', 'Three'] });
    const { form } = mountStore(
      { defaultValues: { a: { tags: ['x'], nick: '' } }, resolver },
      () => null,
    );
    expect((await act(() => form.trigger())).errors).toMatchObject({
      a: { tags: [{ message: 'One' }], nick: { message: 'Two' } },
    });
  });

  test('errors has those of every origin, each once', async () => {
    const schema = z.object({
      it: z.string().min(3, 'Short').regex(/\d/, 'No digit').min(4, 'Short'),
    });
    const { form, at } = one('', { schema }, { validate: () => 'Mine' });
    await submit(form);
    act(() => form.setErrors({ it: 'Theirs' }));
    expect(at('it').errors).toEqual(['Theirs', 'Mine', 'Short', 'No digit']);
  });

  test('an error with no words still shows', () => {
    const { form, at } = one('');
    act(() => form.setErrors({ it: '' }));
    expect(at('it')).toMatchObject({ error: 'Invalid value', props: { 'aria-invalid': true } });
  });
});

describe('an issue below an input', () => {
  const tag = Symbol('tag');
  const custom = (path) => z.any().refine(() => false, { path, message: 'No' });
  const CASES = {
    'zod, a member': [z, ['ash', 'x'], z.array(z.enum(['ash']))],
    'zod, a missing key': [z, {}, z.object({ deep: z.object({ er: z.string() }) })],
    'zod, the key of a record': [z, { 'a.b[': 1 }, z.record(z.string().max(1), z.number())],
    'zod, a Set': [z, new Set([1]), z.set(z.string())],
    'zod, a Map': [z, new Map([['k', 1]]), z.map(z.string(), z.string())],
    'zod, a Map of objects': [z, new Map([[{}, 1]]), z.map(z.object({}), z.string())],
    'zod, a length': [z, [], custom(['length'])],
    'zod, a prototype': [z, [], custom(['__proto__', 'x'])],
    'zod, a symbol': [z, 'a', custom([tag])],
    'zod, a negative index': [z, ['a'], custom([-1])],
    'zod, inside a Date': [z, new Date(0), custom(['year', 0])],
    'valibot, a member': [v, ['x'], v.array(v.picklist(['ash']))],
    'valibot, an unknown key': [v, { odd: 1 }, v.strictObject({})],
    'valibot, a Set': [v, new Set([1]), v.set(v.string())],
    'valibot, a Map of objects': [v, new Map([[{}, 1]]), v.map(v.object({}), v.string())],
    'yup, a member': [yup, ['x'], yup.array(yup.string().oneOf(['ash']))],
    'yup, odd keys': [
      yup,
      {},
      yup.object({ 'a.b': yup.string().required(), 'c[?': yup.string().required() }),
    ],
    'ArkType, a member': [{ object: ark }, ['x'], ark("'ash'[]")],
    'ArkType, a symbol': [{ object: ark }, {}, ark({ [tag]: 'string' })],
  };
  const RESOLVERS = new Map([
    [z, zodResolver],
    [yup, yupResolver],
  ]);
  const rows = Object.entries(CASES).flatMap(([name, [library, initial, part]]) => {
    const schema = library.object({ it: part });
    const resolver = RESOLVERS.get(library)?.(schema);
    return [
      [name, initial, { schema }],
      ...(resolver ? [[`${name}, as a resolver`, initial, { resolver }]] : []),
    ];
  });

  test.each(rows)('%s has a message, ARIA and the focus', async (_, initial, options) => {
    const { form, at } = one(initial, { ...options, shouldFocusError: true });
    expect(await submit(form)).toBe(false);
    expect(at('it').error).toMatch(/\w/);
    expect([input('it').getAttribute('aria-invalid'), document.activeElement]).toEqual([
      'true',
      input('it'),
    ]);
    expect(Reflect.ownKeys(at('state').errors)).toEqual(['it']);
  });

  test.each(['a.b', 'why?', 'c[d'])('yupResolver finds the field named %s', async (name) => {
    const resolver = yupResolver(yup.object({ [name]: yup.string().required('Needed') }));
    const path = `[${JSON.stringify(name)}]`;
    const { form, at } = mountStore({ defaultValues: { [name]: '' }, resolver }, ({ form, text }) =>
      text(form.field(path)),
    );
    await submit(form);
    expect(at(path).error).toBe('Needed');
  });

  function Trees({ mode }) {
    const schema = z.object({ it: z.array(z.enum(['ash', 'elm'], 'Not here')) });
    const form = useForm({ defaultValues: { it: [] }, resolver: zodResolver(schema), mode });
    return (
      <form aria-label="form" onSubmit={form.handleSubmit(vi.fn())}>
        <select aria-label="it" multiple {...form.register('it')}>
          {['ash', 'elm', 'palm'].map((tree) => (
            <option key={tree}>{tree}</option>
          ))}
        </select>
        <form.Error for="it" />
      </form>
    );
  }
  function choose(...trees) {
    for (const option of input('it').options) option.selected = trees.includes(option.value);
    fireEvent.change(input('it'));
    return document.getElementById(input('it').getAttribute('aria-describedby'))?.textContent;
  }

  test('a registered multi-select is validated again as a whole', () => {
    render(<Trees />);
    expect(choose('palm')).toBeUndefined();
    fireEvent.submit(input('form'));
    expect(screen.getByRole('alert').textContent).toBe('Not here');
    expect([choose('ash'), choose('ash', 'elm', 'palm')]).toEqual([undefined, 'Not here']);
  });

  test('and at once in mode onChange', () => {
    render(<Trees mode="onChange" />);
    expect(choose('ash', 'palm')).toBe('Not here');
  });

  test('it moves to the nearest part that is mounted', async () => {
    const { form, at, rerender } = mountStore(
      { defaultValues: { home: { town: '' } } },
      ({ form, text, open }) => (
        <>
          {text(form.field('home'))}
          {open && text(form.field('home.town'))}
        </>
      ),
    );
    act(() => form.setErrors({ 'home.town': 'Where?' }));
    expect(at('home').error).toBe('Where?');
    await act(async () => rerender({ open: true }));
    expect([at('home').error, at('home.town').error]).toEqual([undefined, 'Where?']);
    await act(async () => rerender({ open: false }));
    expect(at('home').error).toBe('Where?');
  });

  test('a part that mounts its field only while it has an error comes to rest', async () => {
    function Folded({ field }) {
      return useField(field).error ? <Input field={field.focus('town')} /> : null;
    }
    const { form } = mountStore({ defaultValues: { home: { town: '' } } }, ({ form }) => (
      <Folded field={form.field('home')} />
    ));
    await act(async () => form.setErrors({ 'home.town': 'Where?' }));
    expect(screen.getByRole('alert').textContent).toBe('Where?');
  });

  test('a reshaped field stands in for its parts', async () => {
    const { form, at } = mountStore(
      {
        defaultValues: { start: 1, end: 2 },
        resolver: () => ({ start: 'Too early' }),
        shouldFocusError: true,
      },
      ({ form, text }) => text(form.field('').reshape({ from: 'start', to: 'end' })),
    );
    await submit(form);
    expect([at('').error, document.activeElement]).toEqual([
      'Too early',
      screen.getByRole('textbox'),
    ]);
  });

  test("the field's own set ends it, though the member stays", () => {
    const { form, at } = one(['a']);
    act(() => form.setErrors({ it: ['Pick two'] }));
    expect(at('it').error).toBe('Pick two');
    act(() => at('it').set(['a', 'b']));
    expect(at('state').isValid).toBe(true);
  });

  test('an error at a path that holds nothing ends with a write above it', () => {
    const { form, at } = one('a');
    act(() => form.setErrors({ 'it.first': 'No' }));
    act(() => void form.setValue('it', 'b'));
    expect(at('state').isValid).toBe(true);
  });

  test('a key from a server that is no path loses no error', () => {
    const { form, at } = one('a');
    act(() => form.setErrors({ 'rows[].n': 'Odd', it: 'No' }));
    expect([at('it').error, at('state').errors['rows[].n'].message]).toEqual(['No', 'Odd']);
  });
});

test.each([undefined, 'onSubmit', 'onChange', 'onBlur'])(
  "in mode %s, a server's error outlasts a blur, and ends with an edit or a submit",
  async (mode) => {
    const { form, at } = one(
      'a',
      { mode, schema: z.object({ it: z.string() }) },
      { validate: () => false },
    );
    for (const end of [() => type('it', 'b'), () => submit(form)]) {
      act(() => form.setErrors({ it: 'Taken' }));
      fireEvent.blur(input('it'));
      expect(at('it').error).toBe('Taken');
      await end();
      expect(at('it').error).toBeUndefined();
    }
  },
);

describe('focus', () => {
  test('needs no timer, and reaches a field that a spinner hid, with its error', async () => {
    vi.useFakeTimers();
    const answer = deferred();
    const Busy = ({ form }) =>
      useFormState(form).isSubmitting || <Input field={form.field('a')} validate={() => answer} />;
    const { form } = mountStore(
      { defaultValues: { a: '' }, shouldFocusError: true },
      ({ form }) => <Busy form={form} />,
    );
    act(() => void form.handleSubmit(vi.fn())());
    await act(async () => answer.resolve('No'));
    expect([document.activeElement, screen.getByRole('alert').textContent]).toEqual([
      input('a'),
      'No',
    ]);
  });

  test("does not hold the user in a field with a server's error", () => {
    const { form } = one('a', { mode: 'onBlur', shouldFocusError: true });
    act(() => form.setErrors({ it: 'Taken' }));
    fireEvent.blur(input('it'));
    expect(document.activeElement).toBe(document.body);
  });

  test('stays where the user dictates, with no key pressed', async () => {
    const { form } = mountStore(
      { defaultValues: { a: '', b: '' }, shouldFocusError: true },
      ({ form, text }) =>
        ['a', 'b'].map((name) => (
          <p key={name}>{text(form.field(name), { validate: (it) => !it && 'No' })}</p>
        )),
    );
    input('a').focus();
    await submit(form);
    await act(async () => fireEvent.input(input('a'), { target: { value: 'said' } }));
    expect(document.activeElement).toBe(input('a'));
  });

  test('comes when the message is on the page', async () => {
    const described = vi.fn();
    const onFocus = ({ target }) => described(target.getAttribute('aria-invalid'));
    const { form } = one('', { shouldFocusError: true }, { validate: () => 'No', as: { onFocus } });
    await submit(form);
    expect(described.mock.calls).toEqual([['true']]);
  });

  test('an inline ref does not make the owner render without end', async () => {
    const renders = vi.fn();
    function Inline() {
      renders();
      const form = useForm({ defaultValues: { a: { b: '' } } });
      const [{ setErrors }] = useState(form);
      const { ref, ...props } = form.register('a.b');
      return (
        <>
          <input
            aria-label="b"
            {...props}
            ref={(element) => ref(element)}
            onClick={() => setErrors({ 'a.b': 'No' })}
          />
          <form.Error for="a" />
        </>
      );
    }
    render(<Inline />);
    await act(async () => fireEvent.click(input('b')));
    expect([renders.mock.calls.length, screen.queryByRole('alert')]).toEqual([4, null]);
  });
});

describe('equality', () => {
  class Money {
    #cents;
    currency = 'EUR';
    constructor(cents) {
      this.#cents = cents;
    }
    format() {
      return this.#cents / 100;
    }
  }
  const hidden = new WeakMap();
  class Opaque {
    constructor(secret) {
      hidden.set(this, secret);
    }
    reveal() {
      return hidden.get(this);
    }
  }
  class Transpiled extends Opaque {
    unit = 'kg';
    get amount() {
      return hidden.get(this);
    }
  }
  class Equatable extends Opaque {
    equals(other) {
      return hidden.get(this) === hidden.get(other);
    }
  }
  class Valued extends Opaque {
    valueOf() {
      return hidden.get(this);
    }
  }
  class Unordered {
    days = 1;
    valueOf() {
      throw new TypeError('Use compare');
    }
  }
  class Priced extends Equatable {
    currency = 'EUR';
  }
  class Point {
    constructor(x) {
      this.x = x;
    }
    get mirrored() {
      return new Point(-this.x);
    }
  }
  const cyclic = (n) => {
    const set = new Set();
    return set.add({ n, set });
  };

  test.each([
    [true, new Money(1), new Money(2)],
    [true, new Opaque(1), new Opaque(2)],
    [true, new Transpiled(1), new Transpiled(2)],
    [false, new Transpiled(1), new Transpiled(1)],
    [true, new Equatable(1), new Equatable(2)],
    [false, new Equatable(1), new Equatable(1)],
    [true, new Valued(1), new Valued(2)],
    [false, new Valued(1), new Valued(1)],
    [true, new Unordered(), new Unordered()],
    [true, new Point(1), new Point(2)],
    [false, new Point(1), new Point(1)],
    [false, new Set([1, 2]), new Set([2, 1])],
    [true, new Set([1, 2]), new Set([1, 3])],
    [false, new Set([{ n: 1 }, 2]), new Set([2, { n: 1 }])],
    [true, new Set([{ n: 1 }, { n: 1 }]), new Set([{ n: 1 }, { n: 2 }])],
    [false, cyclic(1), cyclic(1)],
    [true, cyclic(1), cyclic(2)],
    [false, new Map([[1, [1]]]), new Map([[1, [1]]])],
    [true, new Map([[1, [1]]]), new Map([[1, [2]]])],
    [false, new Date(NaN), new Date(NaN)],
    [true, new File([], 'a'), new File([], 'a')],
    [false, { equals: 1, valueOf: 2 }, { equals: 1, valueOf: 2 }],
    [true, {}, []],
  ])('dirty is %s: %#', (dirty, before, after) => {
    const { result } = renderHook(() => {
      const form = useFormStore({ defaultValues: { it: before } });
      return { it: useField(form.field('it')), state: useFormState(form) };
    });
    act(() => result.current.it.set(after));
    expect([result.current.it.dirty, result.current.state.isDirty]).toEqual([dirty, dirty]);
  });

  test.each([Money, Priced, Transpiled])('a derived field gives the new $name', (Class) => {
    const price = optic().prop('rows').findBy('id', 1).prop('price');
    const defaultValues = { rows: [{ id: 1, price: new Class(100) }] };
    const { result } = renderHook(() => useField(useFormStore({ defaultValues }).field(price)));
    const next = new Class(250);
    act(() => result.current.set(next));
    expect(result.current.value).toBe(next);
    expect(result.current.dirty).toBe(true);
  });

  test('an inline view may build one on each render', () => {
    const { result, rerender } = renderHook(() => {
      const [, , useLens] = useLensState({ cents: 100 });
      return useLens(
        ({ cents }) => new Money(cents),
        (whole) => whole,
      )[0];
    });
    rerender();
    expect(result.current.format()).toBe(1);
  });
});

test('plain messages reach a field named message, and a type alone is an error', () => {
  const { form, at } = mountStore(
    { defaultValues: { email: '', message: '', to: '' } },
    () => null,
  );
  act(() => form.setErrors({ email: 'Taken', message: 'Short', to: { type: 'unknown' } }));
  expect(Object.values(at('state').errors).map((error) => error.message)).toEqual([
    'Taken',
    'Short',
    'unknown',
  ]);
});
