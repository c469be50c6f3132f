import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readData } from './read-data.js';

const notes = (text) => readData(text).value.notes;

test.each([
  ['12345678901234.56789', '12345678901234.568'],
  ['-0.1234567890123456789', '-0.12345678901234568'],
  ['1.00000000000000000001', '1'],
  ['9007199254740993.0', '9007199254740992'],
  ['9.007199254740993E+15', '9007199254740992'],
  ['1e-400', '0'],
  ['3e-324', '5e-324'],
  ['-1e400', '-Infinity'],
])('%s is named', (written, read) => {
  expect(notes(`{"n":\n${written}}`)).toEqual([
    `Line 2: JavaScript reads ${written} as ${read}.`,
  ]);
});

test('another spelling of the same number is no loss', () => {
  expect(
    notes(
      '[0.1, 1.50, 15e-1, 1E2, -0.0, 0e999, 0.00000010, 100000000000000000000000]',
    ),
  ).toEqual([]);
  forAll(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
    expect(notes(value.toExponential())).toEqual([]);
  });
});

test.each([
  ['{"a": 1,\n"a": 2}', 'Line 2: The key "a" is'],
  ['{"a": {"b": 1}, "c": [{}], "a": 2}', 'Line 1: The key "a" is'],
  [String.raw`{"a": 1, "\u0061": 2}`, String.raw`Line 1: The key "\u0061" is`],
  [
    '{"__proto__": 1, /* again */ "__proto__"\n: 2,}',
    'Line 1: The key "__proto__" is',
  ],
  ['{"a": 1}\n{"b": 1, "b": 2}', 'Line 2: The key "b" is'],
])('the repeated key of %j is named', (text, start) => {
  expect(notes(text).at(-1)).toBe(
    `${start} repeated, and only its last value is kept.`,
  );
});

test('the same key in another object, or as a value, is no repeat', () => {
  expect(
    notes('{"a": {"a": "a", "b": "}"}, "b": [{"a": 1}, {"a": "\\":"}]}'),
  ).toEqual([]);
});

test('many losses are counted, and those of one kind do not hide the other', () => {
  const said = notes(`{"a": [${Array(10).fill('1e999')}], "a": 1}`);
  expect(said.slice(3)).toEqual([
    'The same goes for 7 more numbers.',
    expect.stringContaining('"a" is repeated'),
  ]);
});
