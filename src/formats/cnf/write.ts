import type { Workflow } from '../../model/workflow.ts';
import { asciiJson } from '../shared/ascii-json.ts';
import { encode } from './encode.ts';
import type { Performance } from './performances.ts';

/** About 100 MB of text, which a 512 MB heap can write. */
const LIMITS = { literals: 12_000_000, choices: 1_000_000 };

const INTRODUCTION = `c Written by Foureyes. This formula is satisfiable exactly if the workflow can be staffed.
c Under each step below, a variable is true if that person takes the step.
`;

/** DIMACS, with comments that say what the variables mean. Throws an InputError past a limit. */
export function writeCnf(workflow: Workflow): string {
  const { cnf, performances } = encode(workflow, LIMITS);
  const formula = cnf.toDimacs();
  return INTRODUCTION + performances.map(legendOf).join('') + formula;
}

function legendOf({ step, knowing, by }: Performance): string {
  const when = knowing.length > 0 ? ` when ${asciiJson(Object.fromEntries(knowing))}` : '';
  const people = Array.from(by, ([{ id }, variable]) => `c   ${variable} ${asciiJson(id)}\n`);
  return `c step ${asciiJson(step.id)}${when}\n${people.join('')}`;
}
