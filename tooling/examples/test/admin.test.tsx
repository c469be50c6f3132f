import { deferred } from '@optics/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { Provider } from 'react-redux';
import { expect, test, vi } from 'vitest';
import { App } from '../admin/app.js';
import { openStore } from '../admin/store.js';

const MEMBER = {
  id: 104_233,
  name: 'North Quay Rowers',
  billing: { street: 'Quay', line2: 'Loft' },
  boats: [
    { id: 7, name: 'Tern' },
    { id: 8, name: 'Auk' },
  ],
};

const pass = () => act(() => vi.advanceTimersByTimeAsync(50));
const field = (label) => screen.getByLabelText(label);
const button = (name) => screen.getByText(name, { selector: 'button' });
const press = (name) => (fireEvent.click(button(name)), pass());
const type = (label, value) => (fireEvent.change(field(label), { target: { value } }), pass());

/** Opens the application on a server whose every answer the test gives. */
async function open() {
  const waiting = [];
  // Node's own `Request` takes neither a relative address nor jsdom's signal.
  vi.stubGlobal('Request', function (url, init) {
    return { ...init, url, clone: () => init };
  });
  vi.stubGlobal('fetch', (request, init) => {
    const { url = request, body, signal } = init ?? request;
    const response = deferred();
    waiting.push({ url, body: body && JSON.parse(body), signal, response });
    return response;
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

  /** Answers the oldest live request for an address, and gives that request. */
  async function answer(address, json, status = 200) {
    const index = waiting.findIndex(({ url, signal }) => url.includes(address) && !signal.aborted);
    expect(index, `a request for ${address}`).not.toBe(-1);
    const [request] = waiting.splice(index, 1);
    request.response.resolve(Response.json(json, { status }));
    await pass();
    return request;
  }

  const store = openStore();
  const view = render(
    <Provider store={store}>
      <App />
    </Provider>,
  );
  await pass();
  await answer('members?search=&page=1', [MEMBER]);
  return { store, view, answer, waiting };
}

test("a lens drives a query's argument, and a slice follows the lens", async () => {
  const { answer } = await open();
  await press('Next page');
  await answer('members?search=&page=2', []);
  await type('Search', 'row');
  await answer('members?search=row&page=1', [{ ...MEMBER, name: 'Found' }]);
  expect(field('Name').value).toBe('Found');
});

test('a refetch that fails keeps its figure, and tells a slice', async () => {
  const { store, answer } = await open();
  await answer('dues', 40);
  await press('Dues: 40');
  await answer('dues', null, 503);
  expect(button('Dues: 40')).toBeDefined();
  expect(store.getState().problems).toEqual(['The dues are not available']);
});

test('leaving the page aborts its request', async () => {
  const { store, view, waiting } = await open();
  const aborted = () => waiting.map(({ signal }) => signal.aborted);
  // StrictMode has asked twice.
  expect(aborted()).toEqual([true, false]);
  view.unmount();
  expect([aborted(), store.getState().admin.dues.inProgress]).toEqual([[true, true], false]);
});

test('a note shows at once, comes back if its deletion fails, and stays gone after a logout', async () => {
  const { store, answer } = await open();
  await press('Add note');
  await answer('notes', null);
  fireEvent.click(field('Call'));
  await press('Delete note');
  expect(store.getState().admin.notes).toEqual({});
  await answer('notes', null, 500);
  await answer('notes', null, 500);
  expect(field('Call').checked).toBe(false);

  await press('Delete note');
  await press('Log out');
  await answer('notes', null, 500);
  expect(store.getState().admin?.notes).toBeUndefined();
});

test("the form shows the server's errors, and sends its rows' own ids and no old text", async () => {
  const { answer } = await open();
  await press('Remove address');
  await press('Add address');
  await press('Check address');
  expect([document.activeElement, field('Second line').value]).toEqual([field('Street'), '']);
  expect(screen.getByText('Give a street')).toBeDefined();
  await type('Street', 'Slipway');
  await press('Reverse boats');

  await press('Save');
  await answer('members/104233', { name: 'That name is taken' }, 422);
  expect(document.activeElement).toBe(field('Name'));
  expect(screen.getByText('That name is taken')).toBeDefined();
  await type('Name', 'South Quay Rowers');
  await press('Save');
  await answer('members/104233', null, 500);
  expect(screen.getByRole('alert').textContent).toBe('Not saved');

  const saved = {
    id: MEMBER.id,
    name: 'South Quay Rowers',
    billing: { street: 'Slipway' },
    boats: MEMBER.boats.toReversed(),
  };
  await press('Save');
  expect((await answer('members/104233', saved)).body).toEqual(saved);
  await answer('members?', [{ ...saved, name: 'SOUTH QUAY ROWERS' }]);
  expect([field('Name').value, screen.queryByRole('alert')]).toEqual(['SOUTH QUAY ROWERS', null]);
});
