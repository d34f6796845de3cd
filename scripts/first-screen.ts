// Build plugins that keep unused and doubled code out of the first screen.
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

/**
 * React Flow comes as one file, in which each component is named and wrapped in `memo`. A bundler takes
 * both for side effects, and would keep the controls, resizer and toolbars that the page never shows.
 * Its five types of edge go too, since the diagram has its own.
 */
export const dropUnusedReactFlow: Plugin = {
  name: 'drop-unused-react-flow',
  apply: 'build',
  transform: {
    filter: { id: /@xyflow[/\\]react[/\\]dist[/\\]index\.js$/ },
    handler(code) {
      const memo = /\bmemo as (\w+)/.exec(code)?.[1] ?? 'memo';
      return code
        .replace(/\{default:\w+\(\{isInternal:!0\}\),straight:[^}]*\}/, '{}')
        .replaceAll(new RegExp(`(?<==)(${memo}\\(|\\w+\\(\\{isInternal:)`, 'g'), '/* @__PURE__ */ $&')
        .replaceAll(/(?<=[;}])[\w$]+\.displayName=`\w+`;/g, '');
    },
  },
};

/** All that React Flow, d3-zoom and d3-drag ask of a d3 selection or transition. */
const D3_METHODS: Record<string, string[]> = {
  Selection: 'constructor call datum each filter node on property selection style transition'.split(' '),
  Transition: 'constructor call duration each ease node on selection transition tween'.split(' '),
};

/** A bundler keeps every method of a prototype, and most of d3's are for drawing charts. */
export const dropUnusedD3: Plugin = {
  name: 'drop-unused-d3',
  apply: 'build',
  transform: {
    filter: { id: /d3-(selection|transition)\.mjs$/ },
    handler: (code) =>
      code.replace(/^(Selection|Transition)\.prototype = [^}]*/m, (prototype, type: string) =>
        prototype.replaceAll(/^ +(\w+): .*\n/gm, (line, name: string) =>
          D3_METHODS[type].includes(name) ? line : '',
        ),
      ),
  },
};

/** Each shape of an icon has a random key, which only React's development build reads, and which no gzip can shrink. */
export const dropIconKeys: Plugin = {
  name: 'drop-icon-keys',
  apply: 'build',
  transform: {
    filter: { id: /lucide-react[/\\]dist[/\\]esm[/\\]icons[/\\]/ },
    handler: (code) => code.replaceAll(/,\s*key: "\w+"/g, ''),
  },
};

const SOLVER_WORKER = /new URL\('([^']*solver\.worker\.ts)', import\.meta\.url\)/;

/**
 * Vite builds each worker apart, with its own copy of whatever it imports. The solver's starts with the page,
 * so it is built with the page instead, and the two share the checker, the kinds of rule and comlink.
 */
export const shareWithSolverWorker: Plugin = {
  name: 'share-with-solver-worker',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { code: SOLVER_WORKER },
    handler(code, id) {
      return code.replace(SOLVER_WORKER, (_, path: string) => {
        const chunk = this.emitFile({ type: 'chunk', id: resolve(dirname(id), path) });
        return `import.meta.ROLLUP_FILE_URL_${chunk}`;
      });
    },
  },
};
