import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readData } from './read-data.js';

const FENCE = '```';
const fenced = (line) =>
  `Read from the Markdown fence on line ${line}. The text around it was skipped.`;

test.each([
  ['{"url": "http://a/*b*/", "end": ",]"}', { url: 'http://a/*b*/', end: ',]' }, []],
  [
    '{\r\n  // why\r\n  "lib": ["a//b", /* "c" */],\r\n}',
    { lib: ['a//b'] },
    ['Read without its 2 comments and 2 trailing commas.'],
  ],
  ['// note\n1', 1, ['Read without its 1 comment.']],
  ['[1,]', [1], ['Read without its 1 trailing comma.']],
  [
    '{"a":1}\r\n\r\n{"a":2}\r\n',
    [{ a: 1 }, { a: 2 }],
    ['Read as JSON Lines: an array of 2 values.'],
  ],
  [
    '{\n "a": 1\n}\n[\n 2\n]\n"]"',
    [{ a: 1 }, [2], ']'],
    ['Read as JSON Lines: an array of 3 values.'],
  ],
  [
    `Here it is:\n\n${FENCE}json\n{"a": 1}\n${FENCE}\nAnything else?`,
    { a: 1 },
    [fenced(3)],
  ],
  [
    `${FENCE}sh\nls\n${FENCE}\r\n  ~~~JSON title\r\n  [1]\r\n  ~~~\r\n`,
    [1],
    [fenced(4)],
  ],
  [
    `\uFEFF${FENCE}\n1\n2`,
    [1, 2],
    [fenced(1), 'Read as JSON Lines: an array of 2 values.'],
  ],
  [
    '1 // 9007199254740995\n9007199254740993',
    [1, 9007199254740992],
    [
      'Read as JSON Lines: an array of 2 values.',
      'Read without its 1 comment.',
      'Line 2: JavaScript reads 9007199254740993 as 9007199254740992.',
    ],
  ],
])('%j is read, with a note on how', (text, value, notes) => {
  expect(readData(text).value).toEqual({ value, notes });
});

test.each([
  ['{"a":\n  NaN}', 2, 3, 'NaN is not JSON. Write null, or put it in quotes.'],
  ['[1, -Infinity]', 1, 5, '-Infinity is not JSON'],
  ['{"a":1}\n{"a":NaN}', 2, 6, 'NaN is not JSON'],
  [`text\n${FENCE}json\n/* a\nb */ [NaN]\n${FENCE}`, 4, 7, 'NaN is not JSON'],
  ['{"a": None}', 1, 7, 'None is not JSON'],
  ["{'a': 1}", 1, 2, 'straight double quotes'],
  ['[,]', 1, 2, 'value expected'],
  ['{"a":,}', 1, 6, 'value expected'],
  ['[1] /* no end', 1, 5, 'unexpected end of comment'],
  ['{"a":1}\n}', 2, 1, 'value expected'],
  ['Results\n[1]', 1, 1, 'Results has no meaning in JSON'],
  [
    `${FENCE}json\n1\n${FENCE}\n${FENCE}json\n2\n${FENCE}`,
    4,
    1,
    'this one or that on line 1',
  ],
])('%j is refused at its fault', (text, line, column, message) => {
  expect(readData(text).error).toEqual({
    line,
    column,
    message: expect.stringContaining(message),
  });
});

test.each(['', ' \n', '// only a comment', `${FENCE}json\n${FENCE}`])(
  '%j has no data',
  (text) => {
    expect(readData(text).error.message).toContain('There is no data');
  },
);

test('`__proto__` stays a key, and depth overflows nothing, in loose text too', () => {
  expect(Object.keys(readData('{"__proto__": 1,}').value.value)).toEqual([
    '__proto__',
  ]);
  expect(readData(`${'['.repeat(1e5)}1,${']'.repeat(1e5)}`).ok).toBe(true);
});

test('any JSON reads the same with comments, trailing commas and a fence', () => {
  forAll(fc.jsonValue(), (value) => {
    const json = JSON.stringify(value, null, 1);
    const loose = json.replace(/\n(?= *[\]}])/g, ',\n').replaceAll('\n', ' // ]\n');
    expect(readData(`${FENCE}\n${loose}\n${FENCE}`).value.value).toEqual(
      JSON.parse(json),
    );
  });
});
