import { javascript } from '@codemirror/lang-javascript';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { insertPath } from './insert-path.js';

const PATH = { text: 'a["b c"]', optic: `optic<Data>().focus('a["b c"]')` };
const OPTIC = `optic<Data>().focus('a["b c"]‸')`;

// `‸` is the cursor, and two of them are a selection.
test.each([
  [`x.focus('ol‸d').get(data)`, `x.focus('a["b c"]‸').get(data)`],
  [`x.focus("‸")`, String.raw`x.focus("a[\"b c\"]‸")`],
  [`x.focus('ol‸`, `x.focus('a["b c"]‸`],
  [`x.focus(‸)`, `x.focus('a["b c"]‸')`],
  [`x.focus(‸'old'‸)`, `x.focus('a["b c"]‸')`],
  [`const x = ‸;`, `const x = ${OPTIC};`],
  [`‸old‸.get(data)`, `${OPTIC}.get(data)`],
  [`‸const x = 1;`, `const x = 1;\n${OPTIC}`],
  [`f('a'‸);\n`, `f('a');\n${OPTIC}`],
  [`x.focus(‸'old')`, `x.focus('a["b c"]‸')`],
  [`x.get(‸data)`, `x.get(data)\n${OPTIC}`],
  [`const x =‸ 5`, `const x = 5\n${OPTIC}`],
  [`// first,‸`, `// first,\n${OPTIC}`],
  [`‸`, OPTIC],
])('%s', (before, after) => {
  const anchor = before.indexOf('‸');
  const head = Math.max(anchor, before.lastIndexOf('‸') - 1);
  const state = EditorState.create({
    doc: before.replaceAll('‸', ''),
    selection: { anchor, head },
    extensions: javascript({ typescript: true }),
  });
  const next = state.update(insertPath(state, PATH)).state;
  const cursor = next.selection.main.head;
  expect(`${next.sliceDoc(0, cursor)}‸${next.sliceDoc(cursor)}`).toBe(after);
});
