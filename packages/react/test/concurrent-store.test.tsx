// React keeps the values that it has rendered, and may render them again much later.
import { deepFreeze, deferred, times } from '@optics/testing';
import { act, render } from '@testing-library/react';
import {
  lazy,
  memo,
  startTransition,
  StrictMode,
  Suspense,
  useDeferredValue,
  useLayoutEffect,
  useState,
} from 'react';
import { expect, test } from 'vitest';
import { lay, useFocus } from '../src/index.js';

const storeOf = (count) => lay({ rows: times(count, (id) => ({ id, n: 0 })) });
const cellOf = (store, index) => store.using('rows').using(index).using('n');
const textOf = (rows) => rows.map(({ n }) => n).join();

test('a deferred value stays as it was while the store goes on', async () => {
  const store = storeOf(3);
  cellOf(store, 0).set(1);
  const loading = deferred();
  const Late = lazy(() => loading.then(() => ({ default: () => null })));
  const Slow = memo(function Slow({ rows }) {
    return (
      <p>
        {textOf(rows)}
        {rows[1].n > 0 && <Late />}
      </p>
    );
  });
  function Table() {
    const rows = deepFreeze(useFocus(store.using('rows')));
    const older = useDeferredValue(rows);
    return (
      <Suspense>
        <p>{`${textOf(rows)} after ${textOf(older)}`}</p>
        <Slow rows={older} />
      </Suspense>
    );
  }
  const { container } = render(<Table />, { wrapper: StrictMode });
  const shown = () => [...container.children].map((it) => it.textContent);

  await act(async () => store.batch(() => [1, 2].forEach((index) => cellOf(store, index).set(5))));
  await act(async () => cellOf(store, 0).set(7));
  expect(shown()).toEqual(['7,5,5 after 1,0,0', '1,0,0']);
  await act(async () => loading.resolve());
  expect(shown()).toEqual(['7,5,5 after 7,5,5', '7,5,5']);
});

test('writes in the middle of a transition do not tear it, though nothing is subscribed yet', async () => {
  const store = storeOf(1);
  cellOf(store, 0).set(1);
  const commits = new Set();
  let writes = 2;
  function Row() {
    const row = useFocus(store.using('rows').using(0));
    return <p>{row.n}</p>;
  }
  // It stands for an event that comes while React has yielded, between two rows.
  function Interruption() {
    if (writes-- > 0) cellOf(store, 0).update((n) => n + 1);
    return null;
  }
  function Page() {
    useLayoutEffect(() => void commits.add(document.body.textContent));
    return times(3, (key) => [<Row key={key} />, <Interruption key={`after ${key}`} />]);
  }
  let open;
  function App({ onReady }) {
    const [isOpen, setOpen] = useState(false);
    useLayoutEffect(() => onReady(setOpen), [onReady]);
    return isOpen && <Page />;
  }
  render(<App onReady={(setOpen) => void (open = setOpen)} />);
  await act(async () => startTransition(() => open(true)));
  expect([...commits]).toEqual(['333']);
});
