import { IDENTIFIER } from './declare.js';
import type { Shape } from './shape.js';

export type Key = string | number;

/** One node of the data, in the two forms that code may want. */
export interface NodePath {
  /** What `focus` takes. */
  readonly text: string;
  /** An optic on `Data`. */
  readonly optic: string;
}

interface Step {
  readonly key: Key;
  /** Whether the types say that the parent may be absent. */
  readonly guarded: boolean;
}

function stepsTo(keys: readonly Key[], root: Shape): Step[] {
  let shape: Shape | undefined = root;
  let optional = false;
  return keys.map((key) => {
    const guarded = optional || Boolean(shape?.scalars.includes('null'));
    const property =
      typeof key === 'string' ? shape?.object?.properties.get(key) : undefined;
    optional = property?.optional ?? false;
    shape =
      typeof key === 'number'
        ? shape?.element
        : (property?.shape ?? shape?.object?.entry);
    return { key, guarded };
  });
}

function asText({ key, guarded }: Step): string {
  if (typeof key === 'string' && IDENTIFIER.test(key))
    return `${guarded ? '?' : ''}.${key}`;
  return `${guarded ? '?.' : ''}[${JSON.stringify(key)}]`;
}

const asMethod = ({ key, guarded }: Step): string =>
  `${guarded ? '.defined()' : ''}.${typeof key === 'number' ? 'at' : 'prop'}(${JSON.stringify(key)})`;

/** Text as it is written between those quotes in code. */
export const escapedFor = (quote: string, text: string): string =>
  text
    .replace(/['"`\\]|\$(?=\{)/g, (sign) =>
      sign === quote || sign === '\\' || (sign === '$' && quote === '`')
        ? `\\${sign}`
        : sign,
    )
    .replace(/[\n\r]/g, (lineEnd) => (lineEnd === '\n' ? '\\n' : '\\r'));

/** The path of these keys. It has `?.` wherever the data's type needs one. */
export function pathTo(keys: readonly Key[], shape: Shape): NodePath {
  const steps = stepsTo(keys, shape);
  const text = steps.map(asText).join('').replace(/^\./, '');
  // The compiler cannot follow an escape inside path text.
  const chain =
    text === '' || text.includes('\\')
      ? steps.map(asMethod).join('')
      : `.focus('${escapedFor("'", text)}')`;
  return { text, optic: `optic<Data>()${chain}` };
}
