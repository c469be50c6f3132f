// Four separate states. Each is read and written through the same `knots`.
import { lay, useField, useFocus, useFormStore } from '@optics/react';
import { LensGroup, lensReducer } from '@optics/redux';
import { useReduxLens } from '@optics/redux/react';
import { configureStore } from '@reduxjs/toolkit';
import { useState, type ReactNode } from 'react';
import { Provider, useSelector } from 'react-redux';
import { Host } from './host.js';
import { first, knots, type Voyage } from './voyage.js';

export function InPlainData(): ReactNode {
  const [voyage, setVoyage] = useState(first);
  return (
    <Host
      title="Plain data"
      code="knots.set(n, voyage)"
      state={voyage}
      value={knots.get(voyage)}
      write={(n) => setVoyage(knots.set(n))}
    />
  );
}

export function InStore(): ReactNode {
  const [store] = useState(() => lay(first));
  return (
    <Host
      title="A store"
      code="store.focus(knots).set(n)"
      state={useFocus(store)}
      value={useFocus(store.focus(knots))}
      write={store.focus(knots).set}
    />
  );
}

const group = LensGroup.for<Voyage>()({ lenses: { knots: { optic: knots } } });

function Connected(): ReactNode {
  const [value, write] = useReduxLens(group.get('knots'));
  return (
    <Host
      title="Redux"
      code="lenses: { knots: { optic: knots } }"
      state={{ ferry: useSelector((state: Voyage) => state.ferry) }}
      value={value}
      write={write}
    />
  );
}

export function InRedux(): ReactNode {
  const [store] = useState(() =>
    configureStore({ reducer: lensReducer<Voyage>(), preloadedState: first }),
  );
  return (
    <Provider store={store}>
      <Connected />
    </Provider>
  );
}

export function InForm(): ReactNode {
  const form = useFormStore({ defaultValues: first, mode: 'onChange' });
  const field = useField(form.field(knots), {
    validate: (n) => n > 24 && 'Over the limit of 24',
  });
  return (
    <Host
      title="A form"
      code="useField(form.field(knots))"
      state={useField(form.field('')).value}
      value={field.value}
      write={field.set}
      error={field.error}
    />
  );
}
