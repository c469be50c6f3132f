import type { ObjectShape, Shape } from './shape.js';

export const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** TypeScript that declares `data`, its type `Data`, and a `Tree` for each recursive part. */
export function declareData(shape: Shape): string {
  const names = new Map<ObjectShape, string>();

  function union({ scalars, element, object }: Shape): string {
    const members = [
      ...(object ? [object.recursive ? nameOf(object) : literal(object)] : []),
      ...(element ? [`(${union(element)})[]`] : []),
      ...scalars,
    ];
    return members.join(' | ');
  }

  function nameOf(object: ObjectShape): string {
    const name = names.get(object) ?? `Tree${names.size === 0 ? '' : names.size + 1}`;
    names.set(object, name);
    return name;
  }

  function literal({ properties, entry }: ObjectShape): string {
    if (entry) return `{ [key: string]: ${union(entry)} }`;
    const members = [...properties].map(
      ([key, { shape, optional }]) =>
        `${IDENTIFIER.test(key) ? key : JSON.stringify(key)}${optional ? '?' : ''}: ${union(shape)}`,
    );
    return `{ ${members.join('; ')} }`;
  }

  const lines = [`type Data = ${union(shape)};`, 'declare const data: Data;'];
  // The Map grows while it is read, when one tree holds another.
  for (const [object, name] of names)
    lines.push(`type ${name} = ${literal(object)};`);
  return lines.join('\n');
}
