import { OpticError, opticFromJSON } from '@optics/core';
import { fail, isRecord } from '@optics/internal';
import { Val, type NodeType } from '../node-type.js';
import type { Tree } from '../tree.js';
import { copyOfData, MAX_DEPTH } from './format.js';

type Types = ReadonlyMap<string, NodeType>;

/** Gives an error from elsewhere its place in the expression. */
function within<T>(path: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new OpticError(`parse at ${path}: ${(error as Error).message}`, {
      operation: 'parse',
      path,
    });
  }
}

function restoreValue(saved: Record<string, unknown>, path: string): unknown {
  if (Object.hasOwn(saved, 'optic')) return within(path, () => opticFromJSON(saved.optic));
  return Object.hasOwn(saved, 'value')
    ? copyOfData(saved.value, 'parse', path)
    : fail('parse', 'a value or an optic', undefined, path);
}

function restoreNode(saved: unknown, types: Types, path: string, depth: number): Tree {
  if (depth > MAX_DEPTH) fail('parse', `at most ${MAX_DEPTH} levels of nodes`, saved, path);
  if (!isRecord(saved)) fail('parse', 'a node', saved, path);
  const type =
    types.get(saved.node as string) ??
    fail('parse', `one of the nodes ${[...types.keys()].join(', ')}`, saved.node, path);
  if (type.id === Val.id) return { type, children: [], value: restoreValue(saved, path) };

  const { fields } = saved;
  if (!isRecord(fields)) fail('parse', `the fields of ${type.name}`, fields, path);
  const stray = Object.keys(fields).find((field) => !type.fields.includes(field));
  if (stray !== undefined)
    fail('parse', `only the fields of ${type.name}: (${type.fields.join(', ')})`, stray, path);
  const children = type.fields.map((field) =>
    Object.hasOwn(fields, field)
      ? restoreNode(fields[field], types, `${path}.${field}`, depth + 1)
      : fail('parse', `the field ${field} of ${type.name}`, undefined, path),
  );
  return { type, children };
}

export function restore(json: unknown, types: Types): Tree {
  const saved =
    typeof json === 'string' ? within('the text', (): unknown => JSON.parse(json)) : json;
  if (!isRecord(saved) || saved.type !== 'expression')
    fail('parse', 'an object with type "expression"', saved);
  if (saved.version !== 1) fail('parse', 'version 1', saved.version);
  return restoreNode(saved.root, types, 'root', 1);
}
