// The manual's recipe, run on the real RTK Query.
import { configureStore } from '@reduxjs/toolkit';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { join } from 'node:path';
import { Provider } from 'react-redux';
import { expect, test, vi } from 'vitest';
import { documentedPrograms } from '../src/documented.js';
import { writePrograms } from '../src/programs.js';

test('it saves, rebases a stale save, and tries a failed one again', async () => {
  const recipe = documentedPrograms().filter(({ code }) => code.includes('function ToolkitEditor'));
  const [{ file }] = writePrograms(join(import.meta.dirname, '../recipe/generated'), recipe);
  const { api, ToolkitEditor } = await import(/* @vite-ignore */ file);

  const server = { boat: { id: 7, revision: 1, name: 'Tern' }, isDown: false, statuses: [] };
  // Node's own `Request` takes neither a relative address nor jsdom's signal.
  vi.stubGlobal('Request', function (_url, init) {
    return { ...init, clone: () => init };
  });
  vi.stubGlobal('fetch', async ({ method, body }) => {
    if (method !== 'PUT') return Response.json(server.boat);
    const boat = JSON.parse(body);
    const status = server.isDown ? 503 : boat.revision === server.boat.revision ? 200 : 409;
    if (status === 200) server.boat = { ...boat, revision: boat.revision + 1 };
    server.statuses.push(status);
    return Response.json(server.boat, { status });
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const pass = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds));
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (defaults) => defaults().concat(api.middleware),
    enhancers: (defaults) => defaults({ autoBatch: false }),
  });
  const view = render(
    <Provider store={store}>
      <ToolkitEditor boat={server.boat} />
    </Provider>,
  );
  await pass(100);

  server.boat = { ...server.boat, port: 'Wick', revision: 2 };
  server.isDown = true;
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Auk' } });
  await pass(900);
  expect(view.container.textContent).toContain('failed');
  server.isDown = false;
  server.boat = { ...server.boat, flag: 'NO', revision: 3 };
  await pass(2_000);
  expect(server.statuses).toEqual([503, 409, 200]);
  expect(server.boat).toEqual({ id: 7, revision: 4, name: 'Auk', port: 'Wick', flag: 'NO' });
  expect(view.container.textContent).toContain('saved');
});
