/**
 * How to start npm without a shell, which `npm.cmd` would need on Windows. npm names its own script to those it runs.
 * @returns {[string, ...string[]]}
 */
export function npmCommand() {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
}
