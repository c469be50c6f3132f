import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optic } from '../index.js';
import { integerText, numberText, optionalText } from './index.js';

const LOCALES = [
  'en',
  'de',
  'fr',
  'es',
  'pt-PT',
  'sv',
  'de-CH',
  'de-AT',
  'en-IN',
  'ja',
  'he',
  'ar-EG',
  'fa',
  'bn',
  'my',
];

test.each([
  ['en', ' 1,000.5\t', 1000.5],
  ['en', '+.5', 0.5],
  ['en', '7.', 7],
  ['en', '007', 7],
  ['en', '−1 000', -1000],
  ['en', '-0', 0],
  ['de', '1.000,5', 1000.5],
  ['de', '1.000', 1000],
  ['fr', '1 000,5', 1000.5],
  ['fr', '1\u00a0000,50', 1000.5],
  ['de-CH', "1'000.5", 1000.5],
  ['en-IN', '12,34,567', 1234567],
  ['ja', '\u3000－１，０００．５', -1000.5],
  ['ja', '－１．５', -1.5],
  ['ja', 'ー１、０００。５', -1000.5],
  ['en', '–3', -3],
  ['ar-EG', '١٢٫٥', 12.5],
  ['ar-EG', '12.5', 12.5],
])('%s reads %j', (locale, text, value) => {
  expect(numberText(locale).preview(text)).toBe(value);
});

test.each([
  ...[
    '',
    '-',
    '.',
    '1,5',
    '1,00',
    '0,500',
    '1,000,',
    '1.2.3',
    '1 2',
    '1e3',
    '0x10',
    '1_000',
    '2²',
    '12 kg',
    '$5',
    'NaN',
    '1\n000',
    '1.000,5',
    '12,34,567',
  ].map((text) => ['en', text]),
  ['de', '1.5'],
  ['de', '1,000.5'],
  ['fr', '1.000'],
])('%s refuses %j', (locale, text) => {
  expect(numberText(locale).tryGet(text)).toEqual({ ok: false, error: 'Enter a number' });
});

test.each(['9007199254740993', '0.12345678901234567891', '9'.repeat(400), `0.${'0'.repeat(400)}1`])(
  'digits that would be lost are refused, case %#',
  (text) => {
    expect(numberText('en').tryGet(text).error).toBe('Enter fewer digits');
  },
);

test.each(LOCALES)('%s reads what it writes, and what Intl writes', (locale) => {
  const converter = numberText(locale);
  const intl = new Intl.NumberFormat(locale);
  forAll(
    fc.tuple(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer()),
    ([any, cents]) => {
      expect(converter.preview(converter.reverseGet(any))).toBe(any || 0);
      expect(converter.preview(intl.format(cents / 100))).toBe(cents / 100);
    },
  );
});

test('set(get(s), s) keeps the text, but reverseGet(get(s)) is its plainest spelling', () => {
  const converter = numberText('de');
  expect(converter.set(1000.5, '1.000,50')).toBe('1.000,50');
  expect(converter.reverseGet(converter.preview('1.000,50'))).toBe('1000,5');
});

test('set overwrites text that does not parse', () => {
  expect(optic().prop('n').compose(integerText('en')).set(4, { n: 'four' })).toEqual({ n: '4' });
});

test('integerText and optionalText', () => {
  const count = optionalText(integerText('en'));
  expect(['', ' ', '1,200', '3.0'].map(count.preview)).toEqual([null, null, 1200, 3]);
  expect(['3.5', 'x', `1${'0'.repeat(20)}`].map((text) => count.tryGet(text).error)).toEqual([
    'Enter a whole number',
    'Enter a number',
    'Enter fewer digits',
  ]);
  expect([null, 0].map(count.reverseGet)).toEqual(['', '0']);
});

test('misuse', () => {
  expect(() => numberText('de_DE')).toThrow('expected a locale such as "de-CH", found "de_DE"');
  expect(() => optionalText(numberText)).toThrow('optionalText expected a FallibleIso');
  expect(() => numberText().preview(5)).toThrow('expected text, found 5');
});
