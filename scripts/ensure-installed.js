// Lets `npm start` and `npm test` work straight after cloning.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { npmCommand } from './npm-command.js';

if (!existsSync('node_modules/vite')) {
  const [command, ...args] = npmCommand();
  execFileSync(command, [...args, 'ci', '--include=dev', '--ignore-scripts'], { stdio: 'inherit' });
}
