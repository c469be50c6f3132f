// A released export keeps working. Read a changed snapshot for breaks before you update it.
import { describe, expect, test } from 'vitest';
import { readApi } from '../src/read-api.js';

describe.each(readApi())('$name', ({ name, exports, helpers }) => {
  test('has the API of its snapshot', async () => {
    const text = [
      ...exports.map((it) => `// export ${it.isValue ? '' : 'type '}${it.name}\n${it.signature}`),
      ...helpers.map((it) => `// not exported\n${it.signature}`),
    ].join('\n\n');
    await expect(`${text}\n`).toMatchFileSnapshot(`../snapshots/${name.replaceAll('/', '.')}.txt`);
  });

  test('documents every export', () => {
    expect(exports.filter((it) => !it.summary).map((it) => it.name)).toEqual([]);
  });

  test('has no `any` in its types', () => {
    const loose = [...exports, ...helpers].filter((it) =>
      /[:<|,=>]\s*any\b(?![:(])/.test(it.signature),
    );
    expect(loose.map((it) => it.name)).toEqual([]);
  });

  test('has at run time the values that it declares, and no others', async () => {
    const values = exports.filter((it) => it.isValue).map((it) => it.name);
    expect(Object.keys(await import(`@optics/${name}`)).sort()).toEqual(values.sort());
  });
});
