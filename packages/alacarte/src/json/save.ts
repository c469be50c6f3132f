import { isOptic } from '@optics/core';
import { fail } from '@optics/internal';
import { Val } from '../node-type.js';
import type { Tree } from '../tree.js';
import { copyOfData, MAX_DEPTH, type ExpressionJSON, type NodeJSON } from './format.js';

function saveNode({ type, children, value }: Tree, path: string, depth: number): NodeJSON {
  if (depth > MAX_DEPTH) fail('toJSON', `at most ${MAX_DEPTH} levels of nodes`, type.name, path);
  if (type.id === Val.id) {
    return isOptic(value)
      ? { node: 'Val', optic: value.toJSON() }
      : { node: 'Val', value: copyOfData(value, 'toJSON', path) };
  }
  const fields = type.fields.map((field, index): [string, NodeJSON] => [
    field,
    saveNode(children[index] as Tree, `${path}.${field}`, depth + 1),
  ]);
  return { node: type.name, fields: Object.fromEntries(fields) };
}

export const save = (tree: Tree): ExpressionJSON => ({
  type: 'expression',
  version: 1,
  root: saveNode(tree, 'root', 1),
});
