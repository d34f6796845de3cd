// Writes the API's declarations to dist/types. The model's types are inferred from zod schemas, and
// are spelt out here, since the installed package has no zod beside it. Only what the API's types
// lead to is kept, or a file's other exports would bring in the solver's insides, and zod with them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const ENTRY = resolve('src/api/index.ts');
const OUT = 'dist/types';

const { compilerOptions } = ts.readConfigFile('tsconfig.json', (path) => ts.sys.readFile(path)).config;
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, '.');
const program = ts.createProgram([ENTRY], {
  ...options,
  types: [],
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
});
const checker = program.getTypeChecker();

function declarationsOf(source: ts.SourceFile): string {
  let text = '';
  program.emit(source, (_name, emitted) => (text = emitted), undefined, true);
  return text.replace(
    /^export type (\w+) = z\.infer<.*>;$/gm,
    (_, name: string) => `export type ${name} = ${speltOut(source, name)};`,
  );
}

function speltOut(source: ts.SourceFile, name: string): string {
  const alias = source.statements.filter(ts.isTypeAliasDeclaration).find((each) => each.name.text === name)!;
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  return checker.typeToString(checker.getTypeAtLocation(alias), undefined, flags);
}

/** For each file: its declarations, the names wanted of it, and the text that provides them. */
const files = new Map<string, { source: ts.SourceFile; names: Set<string>; kept: Map<ts.Node, string> }>();

function fileAt(path: string) {
  if (!files.has(path)) {
    const source = ts.createSourceFile(
      path,
      declarationsOf(program.getSourceFile(path)!),
      ts.ScriptTarget.Latest,
      true,
    );
    files.set(path, { source, names: new Set(), kept: new Map() });
  }
  return files.get(path)!;
}

function keepFrom(path: string, specifier: ts.Node, name: string): void {
  const module = specifier.getText().slice(1, -1);
  if (!module.startsWith('.')) throw new Error(`The API's types would need ${module}, through ${path}`);
  keep(resolve(dirname(path), module), name);
}

function keepUsedBy(path: string, node: ts.Node): void {
  if (ts.isImportTypeNode(node)) keepFrom(path, node.argument, node.qualifier!.getText());
  else if (ts.isTypeReferenceNode(node)) keep(path, node.typeName.getText().split('.')[0]);
  else if (ts.isTypeQueryNode(node)) keep(path, node.exprName.getText().split('.')[0]);
  else if (ts.isExpressionWithTypeArguments(node)) keep(path, node.expression.getText());
  node.forEachChild((child) => keepUsedBy(path, child));
}

function keep(path: string, name: string): void {
  const { source, names, kept } = fileAt(path);
  if (names.size === names.add(name).size) return;
  for (const statement of source.statements) {
    for (const binding of bindingsOf(statement).filter((each) => each.name?.getText() === name)) {
      if (ts.isImportSpecifier(binding) || ts.isExportSpecifier(binding)) {
        const { moduleSpecifier } = statement as ts.ExportDeclaration;
        kept.set(binding, statement.getText().replace(/\{[^]*\}/, `{ ${binding.getText()} }`));
        const original = (binding.propertyName ?? binding.name).text;
        if (moduleSpecifier) keepFrom(path, moduleSpecifier, original);
        else keep(path, original);
      } else if (ts.isNamespaceImport(binding)) {
        throw new Error(`The API's types would need all of ${name}, through ${path}`);
      } else {
        kept.set(statement, statement.getFullText().trim());
        keepUsedBy(path, statement);
      }
    }
  }
}

function bindingsOf(statement: ts.Statement): readonly ts.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) {
    return [statement as ts.DeclarationStatement];
  }
  const clause = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : statement.exportClause;
  return !clause ? [] : 'elements' in clause ? clause.elements : [clause];
}

for (const { name } of checker.getExportsOfModule(
  checker.getSymbolAtLocation(program.getSourceFile(ENTRY)!)!,
)) {
  keep(ENTRY, name);
}
rmSync(OUT, { recursive: true, force: true });
for (const [path, { kept }] of files) {
  const text = [...[...kept].sort(([a], [b]) => a.pos - b.pos).map(([, line]) => line), 'export {};\n'].join(
    '\n',
  );
  const target = join(OUT, relative('src', path)).replace(/\.ts$/, '.d.ts');
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text.replace(/(['"]\.\.?\/[^'"]*)\.ts(['"])/g, '$1.js$2'));
}
