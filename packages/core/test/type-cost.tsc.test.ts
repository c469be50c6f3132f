import { createCompiler } from '@optics/testing/compiler';
import { expect, test } from 'vitest';

// Five levels of four keys each, and 200 different paths through them, each with a get and a set.
const KEYS = ['a', 'b', 'c', 'd'];
const levels = [0, 1, 2, 3, 4].map(
  (level) =>
    `interface Level${level} { ${KEYS.map((key) => `${key}: ${level < 4 ? `Level${level + 1}` : 'number'}`).join('; ')} }`,
);
const paths = Array.from({ length: 200 }, (_, n) =>
  [0, 1, 2, 3, 4].map((level) => KEYS[((n * 5) >> (2 * level)) % 4]),
);

const compiler = createCompiler(
  `import { optic } from '@optics/core'; ${levels.join('\n')} declare const data: Level0;`,
  { declaration: false },
);
const cost = (spell) =>
  compiler.instantiations(
    paths
      .map(
        (path, n) =>
          `const o${n} = optic<Level0>()${spell(path)}; o${n}.set(o${n}.get(data), data);`,
      )
      .join('\n'),
  );

test('the paths differ', () => {
  expect(new Set(paths.map(String)).size).toBe(200);
});

test('200 prop chains take under 4,800 type instantiations', ({ annotate }) => {
  const count = cost((path) => path.map((key) => `.prop('${key}')`).join(''));
  expect(count).toBeLessThan(4_800);
  return annotate(`${count} instantiations`);
});

test('200 path strings take under 60,000 type instantiations', ({ annotate }) => {
  const count = cost((path) => `.focus('${path.join('.')}')`);
  expect(count).toBeLessThan(60_000);
  return annotate(`${count} instantiations`);
});
