import { compare, type Comparison } from '../analysis/compare/compare.ts';
import type { Consequence } from '../analysis/compare/consequences.ts';
import type { Difference } from '../analysis/compare/difference.ts';
import { bySubject, NO_DIFFERENCE, WEAKENED } from '../analysis/compare/headings.ts';
import { counted } from '../model/text/sentences.ts';
import { EXIT, parseOptions, timeoutMsOf, UsageError } from './command.ts';
import { printJson } from './print-json.ts';
import { DECIDING, withProgress } from './progress.ts';
import { readWorkflow } from './read-file.ts';
import { columns, printLines, section } from './terminal.ts';

/** A new key person or access conflict is worth a look, but breaks nothing. */
const FAILING: Consequence['topic'][] = ['verdict', 'breaches', 'fewestUsers'];

export function run(args: string[]): number {
  const { values, positionals } = parseOptions(args, {
    json: { type: 'boolean' },
    timeout: { type: 'string' },
  });
  if (positionals.length !== 2) throw new UsageError('name two files: the old one, and then the new');
  const timeoutMs = timeoutMsOf(values.timeout);
  const [before, after] = positionals.map(readWorkflow);
  const comparison = withProgress(stageOf, (watch) => compare({ before, after }, timeoutMs, watch));
  if (values.json) printJson({ old: positionals[0], new: positionals[1], ...comparison });
  else printLines([`From ${positionals[0]} to ${positionals[1]}`, ...describe(comparison)]);
  return statusOf(comparison);
}

function stageOf({ consequences }: Comparison): string {
  const open = consequences.filter(({ trend }) => trend === 'unknown');
  if (open.some(({ topic }) => topic === 'verdict')) return DECIDING;
  return open.length > 0 ? `${counted(open.length, 'consequence')} to go` : 'narrowing the bounds';
}

function describe({ differences, consequences }: Comparison): string[] {
  const lines = (some: Difference[]) => some.map(({ sentence }) => `  ${sentence}`);
  return [
    ...(differences.length === 0 ? [`  ${NO_DIFFERENCE}`] : []),
    ...section(WEAKENED, lines(differences.filter(({ weakens }) => weakens))),
    ...section('Consequences', columns(consequences.map(({ trend, sentence }) => [trend, sentence]))),
    ...bySubject(differences).flatMap(([heading, own]) => section(heading, lines(own))),
  ];
}

function statusOf({ differences, consequences }: Comparison): number {
  const trends = consequences.filter(({ topic }) => FAILING.includes(topic)).map(({ trend }) => trend);
  if (differences.some(({ weakens }) => weakens) || trends.includes('worse')) return EXIT.weakened;
  return trends.includes('unknown') ? EXIT.unknown : EXIT.ok;
}
