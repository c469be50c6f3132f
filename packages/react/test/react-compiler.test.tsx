import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Counter, Fields, Registered } from './support/every-way.compiled.js';
import { input, type } from './support/helpers.js';

const output = () => screen.getByRole('status').textContent;

test.each([Counter, Fields, Registered])('$name was compiled', (component) => {
  expect(String(component)).toMatch(/\$\[0\]/);
});

test('useForm shows no stale value', () => {
  render(<Registered />);
  type('boat', '');
  expect([input('boat').value, output()]).toEqual(['', '|Required|true']);
  type('boat', 'Tern');
  expect([input('boat').value, output()]).toEqual(['Tern', 'Tern|false|false']);
});

test('nor do fields, lists or the store', () => {
  render(
    <>
      <Fields />
      <Counter />
    </>,
  );
  type('crew[0]', '');
  fireEvent.click(screen.getByText('swap'));
  fireEvent.click(screen.getByText('1 boats'));
  expect([input('crew[0]').value, screen.getAllByRole('alert')[1].textContent, output()]).toEqual([
    'bo',
    'Required',
    'false',
  ]);
  expect(screen.getByText('2 boats')).toBeDefined();
});
