import ts from 'typescript';

/**
 * Prints a declaration without what a user cannot see: comments, private members and the paths of files.
 * An inferred type spells out every constant that it was built from; these print as `typeof name`.
 */
export function declarationPrinter(statements: ts.Node[]): (node: ts.Node) => string {
  const constants = new Map<string, string>();
  for (const { declarationList } of statements.filter(ts.isVariableStatement)) {
    for (const { name, type } of declarationList.declarations) {
      if (type?.getText().includes('\n')) constants.set(spelling(type), name.getText());
    }
  }

  function substituteNode(_: ts.EmitHint, node: ts.Node): ts.Node {
    const isNested = ts.isTypeReferenceNode(node) && !ts.isVariableDeclaration(node.parent);
    const name = isNested ? constants.get(spelling(node)) : undefined;
    return name === undefined ? node : ts.factory.createTypeQueryNode(ts.factory.createIdentifier(name));
  }

  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }, { substituteNode });
  return (node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, '')
      .replace(/^ *(#private;|private (?!constructor).*)\n/gm, '')
      .replace(RELATIVE_IMPORT, '')
      .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

const RELATIVE_IMPORT = /import\(["']\.[^)]*\)\./g;

function spelling(type: ts.Node): string {
  return type.getText().replace(RELATIVE_IMPORT, '').replace(/\s+/g, '');
}
