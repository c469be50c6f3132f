// Posts from inputs that were written by hand, with all that HTML lets a browser send.
import { deepFreeze } from '@optics/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { readForm } from '../../src/form/server/index.js';

const read = (text, defaultValues, shape?) =>
  readForm(new URLSearchParams(text), {
    defaultValues: deepFreeze(defaultValues),
    schema: shape && z.strictObject(shape),
  });
const valuesOf = async (...args: Parameters<typeof read>) => {
  const result = await read(...args);
  return result.ok ? result.value : result.error;
};

describe('a boolean', () => {
  test.each(['no', 'No', 'N', 'off', 'OFF', '0', 'False', '+false+'])('%s is false', async (no) => {
    expect(await valuesOf(`share=${no}`, { share: true })).toEqual({ share: false });
  });

  test.each(['on', 'yes', '1', 'newsletter', 'nothing-else', 'disabled', '10'])(
    '%s is true',
    async (yes) => {
      expect(await valuesOf(`share=${yes}`, { share: false })).toEqual({ share: true });
    },
  );

  test.each(['share=0&share=1', 'share=true&share=false', 'share=on&share='])(
    'a tick stands, on whichever side its hidden input is: %s',
    async (text) => expect(await valuesOf(text, { share: false })).toEqual({ share: true }),
  );

  test('picks the member of a union', async () => {
    const gift = z.discriminatedUnion('wrap', [
      z.object({ wrap: z.literal(true), size: z.string() }),
      z.object({ wrap: z.literal(false), size: z.number() }),
    ]);
    const blank = { gift: { wrap: true, size: '' } };
    expect(await valuesOf('gift.wrap=no&gift.size=2', blank, { gift })).toEqual({
      gift: { wrap: false, size: 2 },
    });
  });

  test.each([
    ['no', false],
    ['on', true],
    ['ask', 'ask'],
  ])('beside a listed text, %s is %s', async (text, share) => {
    const shape = { share: z.union([z.boolean(), z.literal('ask')]) };
    expect(await valuesOf(`share=${text}`, { share: 'ask' }, shape)).toEqual({ share });
    expect((await read('share=later', { share: 'ask' }, shape)).ok).toBe(false);
  });
});

describe('a name that repeats', () => {
  const size = z.enum(['s', 'm']);
  test.each([
    ['it=&it=3', z.number().nullable(), [null, 3]],
    ['it=3&it=&it=', z.number().nullable(), [3, null, null]],
    ['it=', z.number().nullable(), [null]],
    ['it=&it=2027-03-04', z.date().nullable(), [null, new Date('2027-03-04')]],
    ['it=&it=m', size.nullable(), [null, 'm']],
    ['it=&it=m', size, ['m']],
    ['it=&it=leeks&it=', z.string(), ['leeks']],
    ['it=&it=3', z.number(), [3]],
    ['it=', z.string(), []],
    ['it=', z.number(), []],
  ])('%s keeps a blank where a member may be null (%#)', async (text, member, it) => {
    expect(await valuesOf(text, { it: [] }, { it: z.array(member) })).toEqual({ it });
  });

  const table = { crop: z.array(z.string()), kilos: z.array(z.number().nullable()) };
  const groups = {
    crop: z.array(z.string()),
    kilos: z.array(z.number()),
    ok: z.boolean().optional(),
  };
  test.each([
    ['crop=&kilos=2&crop=kale&kilos=3', table, { crop: ['', 'kale'], kilos: [2, 3] }],
    ['crop=&kilos=&crop=kale&kilos=3', table, { crop: ['', 'kale'], kilos: [null, 3] }],
    ['crop=&kilos=3', table, { crop: [''], kilos: [3] }],
    ['crop[]=a&kilos[]=&crop[]=b&kilos[]=3', undefined, { crop: ['a', 'b'], kilos: [null, 3] }],
    ['crop=b&kilos=1&crop=a&kilos=2', table, { crop: ['b', 'a'], kilos: [1, 2] }],
    // Each group of checkboxes has a hidden blank ahead of it.
    ['crop=&crop=kale&kilos=&kilos=3', groups, { crop: ['kale'], kilos: [3] }],
    ['crop=&crop=kale&kilos=2&kilos=3', groups, { crop: ['kale'], kilos: [2, 3] }],
    [
      'crop=&crop=kale&kilos=&kilos=3',
      { ...table, crop: z.array(z.enum(['kale'])) },
      { crop: ['kale'], kilos: [null, 3] },
    ],
    ['crop=&kilos=3', groups, { crop: [], kilos: [3] }],
    ['crop=&crop=kale&ok=0&ok=1', groups, { crop: ['kale'], kilos: [], ok: true }],
  ])('%s keeps the columns of a table in step', async (text, shape, expected) => {
    expect(await valuesOf(text, { crop: ['a', 'b'], kilos: [2, 1] }, shape)).toEqual(expected);
  });

  test('a blank that a column may not have is an error in its own row', async () => {
    const { errors } = await valuesOf('crop[]=a&kilos[]=&crop[]=b&kilos[]=3', {}, groups);
    expect(Object.keys(errors)).toEqual(['kilos[0]']);
  });

  test('an empty file input keeps its place only where a file may be null', async () => {
    const post = new FormData();
    post.append('it', new File([], ''));
    post.append('it', new File(['x'], 'plot.png'));
    const namesUnder = async (member) => {
      const schema = z.object({ it: z.array(member) });
      const { value } = await readForm(post, { defaultValues: { it: [] }, schema });
      return value.it.map((file) => file && file.name);
    };
    expect(await namesUnder(z.file().nullable())).toEqual([null, 'plot.png']);
    expect(await namesUnder(z.file())).toEqual(['plot.png']);
  });

  test.each([
    ['it=3&it=3', undefined, [3, 3]],
    ['it[]=3&it[]=5', undefined, [3, 5]],
    ['it=3&it=5', { it: z.array(z.number()) }, [3, 5]],
    ['it=3&it=5', { it: z.array(z.literal([3, 5])) }, [5, 3]],
  ])('%s is the default only if it is a choice of the same (%#)', async (text, shape, it) => {
    expect(await valuesOf(text, { it: [5, 3] }, shape)).toEqual({ it });
  });

  test.each(['on=2027-03-04&on=10:30', 'on=10:30&on=2027-03-04'])(
    '%s is that day west of Greenwich too',
    async (text) => {
      vi.stubEnv('TZ', 'America/New_York');
      onTestFinished(() => void vi.unstubAllEnvs());
      expect(await valuesOf(text, { on: new Date(0) })).toEqual({
        on: new Date('2027-03-04T15:30Z'),
      });
    },
  );

  test('a blank does not wipe what another input gave', async () => {
    const shape = { on: z.date().nullable(), crop: z.string() };
    expect(await valuesOf('on=2027-03-04&on=&crop=kale&crop=', { on: null }, shape)).toEqual({
      on: new Date('2027-03-04'),
      crop: 'kale',
    });
  });
});

describe('names', () => {
  const note = { note: z.string() };
  test.each([
    ['tools[]=hoe', {}, undefined, { tools: ['hoe'] }],
    ['tools[]=hoe&tools[]=rake', { tools: null }, undefined, { tools: ['hoe', 'rake'] }],
    ['plot[beds][]=4', { plot: { beds: [1] } }, undefined, { plot: { beds: [4] } }],
    ['rows[0][first-name]=a', {}, undefined, { rows: [{ 'first-name': 'a' }] }],
    ['[%2522a.b%2522]=1', { 'a.b': 0 }, undefined, { 'a.b': 1 }],
    ['note=hi&note.dir=ltr', { note: '' }, note, { note: 'hi' }],
    ['note.direction=rtl&note=', { note: '' }, note, { note: '' }],
    ['note=hi&note.x=12&note.y=0', { note: '' }, note, { note: 'hi' }],
    ['note.dir=ltr', {}, undefined, { note: { dir: 'ltr' } }],
    ['note=hi&_charset_=UTF-8', { note: '' }, note, { note: 'hi' }],
    ['_charset_=UTF-8', { _charset_: '' }, undefined, { _charset_: 'UTF-8' }],
    ['agreed?=on', { 'agreed?': false }, undefined, { 'agreed?': true }],
    ['user.age=4', {}, { 'user.age': z.number() }, { 'user.age': 4 }],
    ['a.b=2', { a: { b: 0 }, 'a.b': 0 }, undefined, { a: { b: 2 }, 'a.b': 0 }],
  ])('%s', async (text, defaults, shape, expected) => {
    expect(await valuesOf(text, defaults, shape)).toEqual(expected);
  });

  test('any other part beside a value is still refused', async () => {
    for (const text of ['note=hi&note.dir=up', 'pin=&pin.x=3&pin.y=4']) {
      const { errors } = await valuesOf(text, { note: '', pin: { x: 0, y: 0 } });
      expect(errors.root).toContain('both a value and parts');
    }
  });
});

describe('numbers', () => {
  test.each([
    ['9007199254740993', 0, 'This number has too many digits'],
    ['9'.repeat(1001), 0n, 'This number has too many digits'],
    ['1.5', 0n, 'Expected a whole number'],
    ['0x10', 0n, 'Expected a whole number'],
  ])('one that would change is refused (%#)', async (text, it, message) => {
    expect((await valuesOf(`it=${text}`, { it })).errors).toEqual({ it: message });
  });

  test.each([
    ['-9007199254740993', 0n, -9007199254740993n],
    ['', 0n, null],
    ['9007199254740994', 0, 2 ** 53 + 2],
    ['123456789012345680000', 0, 1.2345678901234568e20],
    ['1E%2B3', 0, 1000],
  ])('%s is read', async (text, it, expected) => {
    expect(await valuesOf(`it=${text}`, { it })).toEqual({ it: expected });
  });
});
