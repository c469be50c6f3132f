// The shell of a page hydrates and writes, and only then does a reader inside Suspense hydrate.
import { optic } from '@optics/core';
import { derive, persist, undoable } from '@optics/core/store';
import { deferred } from '@optics/testing';
import { act, cleanup, render } from '@testing-library/react';
import { lazy, StrictMode, Suspense, useEffect, useLayoutEffect, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import {
  lay,
  useField,
  useFieldList,
  useFieldValue,
  useFocus,
  useFocusList,
  useForm,
  useFormState,
  useFormStore,
  useFractalForm,
  useLensField,
  useLensState,
} from '../src/index.js';
import { input, type } from './support/helpers.js';

const $ = optic();

/** Serves one page, hydrates another, and checks that React finds no fault. */
function hydrate(served, page) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<StrictMode>{served}</StrictMode>);
  const servedText = container.textContent;
  const elements = [...container.querySelectorAll('output')];
  const onRecoverableError = vi.fn();
  render(page, { container, hydrate: true, onRecoverableError });
  return () => {
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(elements.every((element) => element.isConnected)).toBe(true);
    return [servedText, container.textContent];
  };
}

/** `useOwner` gives `[state, write]`, and `useReader` what to show of that state. */
async function hydrateLate(useOwner, useReader, useWhen = useEffect) {
  const Reader = ({ state }) => <output>{useReader(state)}</output>;
  function Writer({ write, isServed }) {
    const [first] = useState(() => write);
    // React 18 warns of a layout effect on a server.
    const useWrite = isServed ? useEffect : useWhen;
    useWrite(() => void first(), [first]);
    return null;
  }
  function Page({ Late }) {
    const [state, write] = useOwner();
    // An update from above would make React give up on the boundary.
    const [boundary] = useState(
      <Suspense>
        <Late state={state} />
      </Suspense>,
    );
    return (
      <>
        <Writer write={write} isServed={Late === Reader} />
        {boundary}
      </>
    );
  }
  const code = deferred();
  const finish = hydrate(<Page Late={Reader} />, <Page Late={lazy(() => code)} />);
  await act(async () => code.resolve({ default: Reader }));
  return finish();
}

describe.each([
  ['an effect', useEffect],
  ['a layout effect', useLayoutEffect],
])('after a write in %s', (_, useWhen) => {
  const START = { title: '', rows: [{ id: 1 }] };
  const LOADED = { title: '', rows: [{ id: 2 }, { id: 3 }] };
  const count = (rows) => rows.length;

  function useStore() {
    const [{ store, ...others }] = useState(() => {
      const made = lay(START);
      return {
        store: made,
        counted: derive([made.using('rows')], (rows) => ({ count: rows.length })),
        status: undoable(made).status,
      };
    });
    useFocus(store.using('title'));
    return [{ store, ...others }, () => store.set(LOADED)];
  }

  function useOwnState() {
    const [, set, useLens] = useLensState(START);
    return [useLens, () => set(LOADED)];
  }

  function useOwnForm() {
    const form = useFormStore({ defaultValues: START });
    return [form, () => form.setValue('rows', LOADED.rows)];
  }

  function useLoadedForm() {
    const form = useFormStore({ defaultValues: START });
    return [form, () => form.reset(LOADED)];
  }

  function useFractal() {
    const form = useFractalForm(START);
    return [form, () => form.setValues(LOADED)];
  }

  const Id = ({ focus }) => useFocus(focus).id;
  const FieldId = ({ field }) => useField(field.prop('id')).value;
  const COUNTED = $.to(count);

  test.each([
    ['useFocus', useStore, ({ store }) => useFocus(store.focus('rows.length')), '1', '2'],
    ['useFocus of derive', useStore, ({ counted }) => useFocus(counted).count, '1', '2'],
    [
      'useFocus of a status',
      useStore,
      ({ status }) => String(useFocus(status).canUndo),
      'false',
      'true',
    ],
    [
      'useFocusList',
      useStore,
      ({ store }) =>
        useFocusList(store.using('rows'), 'id').map(({ key, focus }) => (
          <Id key={key} focus={focus} />
        )),
      '1',
      '23',
    ],
    [
      'useLens',
      useOwnState,
      (useLens) => useLens($.prop('rows'))[2]($.prop('length'))[0],
      '1',
      '2',
    ],
    [
      'useValuesLens',
      useFractal,
      ({ useValuesLens }) => useValuesLens($.prop('rows'))[0].length,
      '1',
      '2',
    ],
    [
      'useLensField',
      useFractal,
      ({ useFormLens }) => useLensField(useFormLens, 'rows')[0].value.length,
      '1',
      '2',
    ],
    ['useField', useOwnForm, (form) => String(useField(form.field('rows')).dirty), 'false', 'true'],
    [
      'useField of an optic',
      useLoadedForm,
      (form) => useField(form.field('rows').focus(COUNTED)).value,
      '1',
      '2',
    ],
    [
      'useField of a shape',
      useLoadedForm,
      (form) => useField(form.field('').reshape({ first: 'rows[0].id' })).value.first,
      '1',
      '2',
    ],
    ['useFocus of a field', useLoadedForm, (form) => useFocus(form.field('rows')).length, '1', '2'],
    [
      'useField of a store',
      useStore,
      ({ store }) => useField(store.focus('rows[0].id')).props.value,
      '1',
      '2',
    ],
    ['useFieldValue', useLoadedForm, (form) => useFieldValue(form.field('rows'), count), '1', '2'],
    [
      'useFieldList',
      useLoadedForm,
      (form) =>
        useFieldList(form.field('rows')).rows.map(({ key, field }) => (
          <FieldId key={key} field={field} />
        )),
      '1',
      '23',
    ],
    ['useFormState', useOwnForm, (form) => String(useFormState(form).isDirty), 'false', 'true'],
  ])('%s shows what was served, and then the news', async (_, useOwner, useReader, ...texts) => {
    expect(await hydrateLate(useOwner, useReader, useWhen)).toEqual(texts);
  });
});

describe('errors that change before their part hydrates', () => {
  const ERRORS = { title: 'Taken' };
  const replacingErrors = (useAnyForm) => () => {
    const form = useAnyForm({ defaultValues: { title: '' }, errors: ERRORS });
    return [form, () => form.setErrors({ title: 'Too short' })];
  };
  test.each([
    ['useField', useFormStore, (form) => useField(form.field('title')).error],
    ['useFormState', useFormStore, (form) => useFormState(form).errors.title.message],
    ['Error', useForm, ({ Error }) => <Error for="title" />],
    ['Errors', useForm, ({ Errors }) => <Errors />],
  ])('%s', async (_, useAnyForm, useReader) => {
    expect(await hydrateLate(replacingErrors(useAnyForm), useReader)).toEqual([
      'Taken',
      'Too short',
    ]);
  });
});

test('an input that hydrates late edits the real form', async () => {
  let form;
  const keep = (made) => (form = made);
  const useOwner = () => {
    const made = keep(useFormStore({ defaultValues: { boat: 'Tern' } }));
    return [made, () => made.setValue('boat', 'Auk')];
  };
  const useReader = ({ field }) => <input aria-label="boat" {...useField(field('boat')).props} />;
  await hydrateLate(useOwner, useReader);
  expect(input('boat').value).toBe('Auk');
  type('boat', 'Skua');
  expect(form.getValue('boat')).toBe('Skua');
});

describe('a store in a module', () => {
  const Show = ({ focus }) => <output>{JSON.stringify(useFocus(focus))}</output>;
  const storageWith = (value) => ({
    getItem: () => JSON.stringify({ type: 'store', version: 1, dataVersion: 0, value }),
    setItem: vi.fn(),
  });

  test('renders as it was filled, for each request', () => {
    const store = lay(0);
    const pages = [1, 2].map((n) => (store.set(n), renderToString(<Show focus={store} />)));
    expect(pages).toEqual(['<output>1</output>', '<output>2</output>']);
  });

  test('hydrates as it was filled, and is free again once the page has gone', () => {
    const store = lay(0);
    store.set(1);
    expect(hydrate(<Show focus={lay(1)} />, <Show focus={store} />)()).toEqual(['1', '1']);
    cleanup();
    store.set(2);
    expect(renderToString(<Show focus={store} />)).toBe('<output>2</output>');
  });

  test('is not held back by a page that was never served', () => {
    const store = lay(0);
    render(<Show focus={store} />);
    act(() => store.set(1));
    expect(renderToString(<Show focus={store} />)).toBe('<output>1</output>');
  });

  test('hydrates without what persist restored, and then shows it', () => {
    const [server, client] = [0, 1].map(() => lay({ theme: 'light', user: '' }));
    persist(client.using('theme'), { key: 'theme', storage: storageWith('dark') });
    for (const store of [server, client]) store.using('user').set('u7');
    expect(hydrate(<Show focus={server} />, <Show focus={client} />)()).toEqual([
      '{"theme":"light","user":"u7"}',
      '{"theme":"dark","user":"u7"}',
    ]);
  });
});
