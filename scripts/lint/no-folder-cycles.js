// An ESLint rule: the folders directly under `root` may not import each other in a circle.
// It reads the direction from the imports themselves, so a new folder needs no entry anywhere.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const folderOf = (root, file) => relative(root, file).split(sep)[0];

/** The other folder under `root` that an import names, if it names one. */
function importedFolder(root, file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const folder = folderOf(root, resolve(dirname(file), specifier));
  return folder === '..' || folder === folderOf(root, file) ? undefined : folder;
}

function readImports(root) {
  const imports = new Map();
  for (const name of readdirSync(root, { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
    const file = join(root, name);
    const folders = imports.get(folderOf(root, file)) ?? new Set();
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles)
      folders.add(importedFolder(root, file, fileName));
    imports.set(folderOf(root, file), folders);
  }
  return imports;
}

function shortestPath(imports, from, to) {
  const paths = new Map([[from, [from]]]);
  for (const [folder, path] of paths)
    for (const next of imports.get(folder) ?? []) if (!paths.has(next)) paths.set(next, [...path, next]);
  return paths.get(to);
}

/** Long enough to serve one run of the linter, and short enough for an editor that keeps it loaded. */
const FRESH_MS = 10_000;
let cache;

function importsUnder(root) {
  if (cache?.root !== root || Date.now() - cache.at > FRESH_MS)
    cache = { root, imports: readImports(root), at: Date.now() };
  return cache.imports;
}

export const noFolderCycles = {
  meta: { type: 'problem', schema: [{ type: 'string' }] },
  create({ options: [root], filename, report }) {
    const own = folderOf(root, filename);
    const check = ({ source }) => {
      const folder = typeof source?.value === 'string' && importedFolder(root, filename, source.value);
      const back = folder && shortestPath(importsUnder(root), folder, own);
      if (back)
        report({ node: source, message: `These folders import each other: ${[own, ...back].join(' → ')}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
