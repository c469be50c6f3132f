// A form with `useSave`, `useConflicts` and `useDraft`, whose requests the test answers.
import { deferred } from '@optics/testing';
import { act, render } from '@testing-library/react';
import { vi } from 'vitest';
import { useConflicts, useDraft, useForm, useFormStore, useSave } from '../../src/index.js';
import { Input } from '../support/helpers.js';

export const HOOKS = [
  ['useFormStore', useFormStore],
  ['useForm', useForm],
];

export const pass = (milliseconds = 0) => act(() => vi.advanceTimersByTimeAsync(milliseconds));

export function memoryStorage() {
  const texts = new Map();
  return {
    texts,
    getItem: (key) => texts.get(key),
    setItem: (key, text) => void texts.set(key, text),
    removeItem: (key) => void texts.delete(key),
  };
}

/** `inputs` has the options of each input by its path. */
export function Editor({ use: useAnyForm, form: formOptions, save, draft, inputs = {}, onRender }) {
  const form = useAnyForm(formOptions);
  const draftState = useDraft(form, { key: null, ...draft });
  const saveState = useSave(form, save);
  const conflicts = useConflicts(form);
  onRender?.({ form, conflicts, ...saveState, ...draftState });
  return (
    <form aria-label="form" onSubmit={saveState.save}>
      {Object.entries(inputs).map(([path, options]) =>
        form.field ? (
          <Input key={path} field={form.field(path)} {...options} />
        ) : (
          <p key={path}>
            <input aria-label={path} {...options.as} {...form.register(path)} />
            <form.Error for={path} />
          </p>
        ),
      )}
    </form>
  );
}

export function mountEditor(defaultValues, options = {}) {
  if (!vi.isFakeTimers()) vi.useFakeTimers();
  const { use = useFormStore, form, draft, inputs, ...save } = options;
  const requests = [];
  function send(request) {
    const ending = deferred();
    const end = (run) => act(async () => (run(), ending.resolve()));
    requests.push({
      ...request,
      end,
      accept: (saved) => end(() => request.accept(saved)),
      refuse: (errors) => end(() => request.refuse(errors)),
      rebase: (latest) => end(() => request.rebase(latest)),
      returns: () => end(() => undefined),
      fail: (error = new Error('Offline')) => act(async () => ending.reject(error)),
    });
    return ending;
  }

  const editor = { requests, statuses: [] };
  let props = { save: { send, ...save }, draft };
  const texts = Object.keys(defaultValues).filter((key) => typeof defaultValues[key] === 'string');
  const page = () => (
    <Editor
      use={use}
      form={{ defaultValues, ...form }}
      inputs={inputs ?? Object.fromEntries(texts.map((key) => [key, {}]))}
      onRender={(state) => {
        Object.assign(editor, state);
        if (editor.statuses.at(-1) !== state.status) editor.statuses.push(state.status);
      }}
      {...props}
    />
  );
  const view = render(page());
  return Object.assign(editor, {
    values: () => editor.form.getValue(),
    shown: () => view.container.textContent,
    sent: () => requests.map(({ values }) => values),
    sides: () => editor.conflicts.map(({ path, base, mine, theirs }) => [path, base, mine, theirs]),
    set: (path, value) => act(() => void editor.form.setValue(path, value)),
    /** Calls `save`. What it resolves to is put in the list that this gives. */
    async press() {
      const result = [];
      await act(async () => void editor.save().then((it) => result.push(it)));
      return result;
    },
    change({ draft: moreDraft, ...more }) {
      props = { save: { ...props.save, ...more }, draft: { ...props.draft, ...moreDraft } };
      view.rerender(page());
    },
    unmount: view.unmount,
  });
}
