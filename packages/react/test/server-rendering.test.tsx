import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { lensForProp, useFractalForm, useLensField, useLensState } from '../src/index.js';
import { Counter, Fields, Registered } from './support/every-way.compiled.js';
import { input, type } from './support/helpers.js';

function Fractal() {
  const [, , useLens] = useLensState({ label: 'port' });
  const [label] = useLens(...lensForProp('label'));
  const [port] = useLensField(useFractalForm({ port: 'Vigo' }).useFormLens, 'port');
  return <input aria-label={label} {...port.props} />;
}

test('every hook renders on a server, hydrates, and then works', () => {
  const page = (
    <>
      <Registered />
      <Fields />
      <Counter />
      <Fractal />
    </>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<StrictMode>{page}</StrictMode>);
  const served = ['boat', 'crew[1]', 'port'].map(input);
  expect(served.map((element) => element.value)).toEqual(['Tern', 'bo', 'Vigo']);

  const onRecoverableError = vi.fn();
  render(page, { container, hydrate: true, onRecoverableError });
  type('crew[1]', '');
  expect(input('crew[1]')).toBe(served[1]);
  expect(document.getElementById(served[1].getAttribute('aria-describedby')).textContent).toBe(
    'Required',
  );
  expect(onRecoverableError).not.toHaveBeenCalled();
});
