import { fireEvent, render, screen } from '@testing-library/react';
import { memo, Profiler } from 'react';
import { useField, useFieldList, useFormState, useFormStore } from '../../src/index.js';

export const input = (label) => screen.getByLabelText(label);
export const type = (label, value) => fireEvent.change(input(label), { target: { value } });

/** Records which components commit. `take` gives them, and starts again. */
export function renderLog() {
  const log = [];
  return {
    Logged: ({ id, children }) => (
      <Profiler id={id} onRender={() => log.push(id)}>
        {children}
      </Profiler>
    ),
    take: () => log.splice(0),
  };
}

/** Calls a hook in a component of its own, and hands out each result. */
function Probe({ use: useResult, onRender }) {
  const result = useResult();
  onRender(result);
  return null;
}

/** An input labelled with its own path. Its state is left in `seen`, under that path. */
export const Input = memo(function Input({ field, seen, as = {}, ...options }) {
  const state = useField(field, options);
  seen?.set(state.props.name, state);
  return (
    <>
      <input aria-label={state.props.name} {...as} {...state.props} />
      <span {...state.errorProps}>{state.error ?? state.warning}</span>
    </>
  );
});

function Rows({ field, seen, row }) {
  const list = useFieldList(field);
  seen.set('list', list);
  return list.rows.map(({ key, field: rowField }, index) => (
    <div key={key}>{row(rowField, index)}</div>
  ));
}

/** Mounts a `useFormStore` form. `body` gets `{ form, text, rows }` and gives its content. */
export function mountStore(options, body) {
  const seen = new Map();
  const text = (field, rules) => <Input field={field} seen={seen} {...rules} />;
  const rows = (field, row) => <Rows field={field} seen={seen} row={row} />;
  function Owner(props) {
    const form = useFormStore(options);
    seen.set('form', form);
    return (
      <>
        {body({ form, text, rows, ...props })}
        <Probe use={useFormState.bind(null, form)} onRender={(state) => seen.set('state', state)} />
      </>
    );
  }
  const view = render(<Owner />);
  return {
    form: seen.get('form'),
    at: (name) => seen.get(name),
    rerender: (props) => view.rerender(<Owner {...props} />),
    unmount: view.unmount,
  };
}
