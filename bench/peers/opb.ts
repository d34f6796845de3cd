import type { Cnf } from '../../src/formats/cnf/cnf.ts';

/** The formula for a pseudo-Boolean solver, which takes "exactly one" whole. */
export function toOpb(cnf: Cnf): string {
  const terms = (literals: Iterable<number>) =>
    Array.from(literals, (literal) => `${literal > 0 ? '+' : '-'}1 x${Math.abs(literal)}`).join(' ');
  const lines = [
    ...cnf.groups.map((group) => `${terms(group)} = 1 ;\n`),
    ...Array.from(
      cnf.clauses(),
      (clause) => `${terms(clause)} >= ${1 - clause.filter((l) => l < 0).length} ;\n`,
    ),
  ];
  return `* #variable= ${cnf.variableCount} #constraint= ${lines.length}\n${lines.join('')}`;
}
