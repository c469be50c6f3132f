import ts from 'typescript';

const CLAIM = /^\s*\/\/ (=>|throws) (.*(?:\n *\/\/ {2,}.*)*)/;

/**
 * Turns what an example claims into assertions: `f(); // => value` and `f(); // throws text`. The
 * comment may stand on the next line, and go on over indented comment lines.
 */
export function withAssertions(code, fileName) {
  const source = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
  let result = '';
  let copied = 0;
  const visit = (node) => {
    const claim = ts.isExpressionStatement(node) && CLAIM.exec(code.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const actual = node.expression.getText();
    const expected = claim[2].replace(/\n *\/\/ +/g, ' ');
    result += code.slice(copied, node.getStart());
    result +=
      claim[1] === '=>'
        ? `$expect(${actual}).toEqual(${expected}\n);`
        : `$expect(() => ${actual}).toThrow(${JSON.stringify(expected)});`;
    copied = node.end + claim[0].length;
  };
  visit(source);
  result += code.slice(copied);
  if (/\/\/ (=>|throws) /.test(result))
    throw new Error(`A claim follows no expression in:\n${code}`);
  return `import { expect as $expect } from 'vitest';\n${result}\n`;
}
