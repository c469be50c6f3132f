// Short names for the properties of the form engine, which an application's minifier must leave
// alone. The build applies them, and so do the tests, so that they run the code as it ships.
import { join } from 'node:path';
import ts from 'typescript';

const SOURCE = join(import.meta.dirname, 'src');

/** The code spells these as strings. */
const KEPT = ['warn', 'none'];

// A type that users see must not be declared in these files, but in a `types` file or folder.
const isPrivateFile = ({ fileName }) =>
  /\/react\/src\/(form\/(engine|dom|hooks|server)\/|use-latest)/.test(fileName);

/**
 * A name is private if the form's internal interfaces and classes declare it, and no use of it in
 * the package refers to anything else. `shapes` are the names that meet on one object.
 */
function readSource() {
  const { config } = ts.readConfigFile(join(SOURCE, '../tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, join(SOURCE, '..'));
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const uses = new Map();
  const declared = new Set();
  const foreign = new Set(KEPT);
  const shapes = [];

  const isOurs = (symbol) => symbol?.declarations?.every((it) => isPrivateFile(it.getSourceFile()));
  const use = (name, ...symbols) => {
    uses.set(name, (uses.get(name) ?? 0) + 1);
    if (!symbols.every(isOurs)) foreign.add(name);
  };
  const propertyOf = (type, name) =>
    (type?.isUnion() ? type.types : [type]).map((it) => it?.getProperty(name)).filter(Boolean);

  function visit(node) {
    const name = node.propertyName?.text ?? node.name?.text;
    if (ts.isPropertyAccessExpression(node)) use(name, checker.getSymbolAtLocation(node.name));
    else if (ts.isObjectBindingPattern(node.parent))
      use(name, ...propertyOf(checker.getTypeAtLocation(node.parent), name));
    else if (name && ts.isObjectLiteralExpression(node.parent))
      use(name, ...propertyOf(checker.getContextualType(node.parent), name));
    else if (ts.isJsxAttribute(node)) foreign.add(name);
    else if (name && (ts.isTypeElement(node) || ts.isClassElement(node)))
      (isPrivateFile(node.getSourceFile()) ? declared : foreign).add(name);

    if (
      ts.isObjectLiteralExpression(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node) ||
      ts.isTypeLiteralNode(node)
    )
      shapes.push(
        checker
          .getTypeAtLocation(node)
          .getProperties()
          .map((it) => it.name),
      );
    ts.forEachChild(node, visit);
  }
  for (const file of program.getSourceFiles())
    if (/\/(react|internal)\/src\//.test(file.fileName)) ts.forEachChild(file, visit);

  const names = [...declared].filter(
    (name) => /^\w{2,}$/.test(name) && uses.has(name) && !foreign.has(name),
  );
  return { names, uses, shapes };
}

const LETTERS = [...'etrsnaoliucfpdvhymgbwOjSkMAENPDxTWCFIBLRzqKVUHYJZGXQ'];

/** Names share a letter unless they meet on one object, because gzip does best with few letters. */
function assignLetters({ names, uses, shapes }) {
  const neighboursOf = (name) => [...new Set(shapes.filter((it) => it.includes(name)).flat())];
  // A name chooses early if it is used often, and denies its letter to few others.
  const claims = new Map(
    names.map((name) => [name, uses.get(name) / Math.sqrt(neighboursOf(name).length)]),
  );
  const letters = new Map();
  for (const name of names.toSorted((a, b) => claims.get(b) - claims.get(a))) {
    const taken = neighboursOf(name).map((other) => letters.get(other));
    letters.set(name, LETTERS.find((letter) => !taken.includes(letter)) ?? name);
  }
  return Object.fromEntries(letters);
}

const letters = assignLetters(readSource());

/** Options for esbuild. */
export const shortNames = {
  mangleProps: new RegExp(`^(${Object.keys(letters).join('|')})$`),
  mangleCache: letters,
};
