import { times } from '@optics/testing';
import { createCompiler } from '@optics/testing/compiler';
import { expect, test } from 'vitest';

const compiler = createCompiler(
  `import { useField, useFormStore } from '@optics/react';
  interface Values { ${times(200, (n) => `part${n}: { text${n}: string };`).join(' ')} }
  declare const defaultValues: Values;
  const form = useFormStore({ defaultValues });`,
  { declaration: false },
);
const cost = (use) =>
  compiler.instantiations(times(200, (n) => use(`form.field('part${n}')`)).join(';'));

// To compare each field with a Focus member by member would take several times as many.
test('useField adds little to the type instantiations of its fields', () => {
  expect(cost((field) => `useField(${field}).value`)).toBeLessThan(1.5 * cost((field) => field));
});
