import { Linter } from 'eslint';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { noFolderCycles } from '../../scripts/lint/no-folder-cycles.js';

test('an import that closes a circle of folders is named with the circle', () => {
  const root = mkdtempSync(join(tmpdir(), 'folders-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = { 'a/x.ts': "import '../b/x.ts';", 'b/deep/y.ts': "import('../../c/x.ts');", 'd/x.ts': '' };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const config = {
    plugins: { local: { rules: { noFolderCycles } } },
    rules: { 'local/noFolderCycles': [2, root] },
  };
  const messages = (text) =>
    new Linter({ cwd: root }).verify(text, config, join(root, 'c/x.js')).map(({ message }) => message);
  expect(messages("import '../d/x.ts'; import './y.ts'; import '../../a/x.ts';")).toEqual([]);
  expect(messages("import '../a/x.ts';")).toEqual(['These folders import each other: c → a → b → c.']);
});
