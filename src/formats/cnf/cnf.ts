import { InputError } from '../../model/input-error.ts';
import { counted } from '../../model/text/sentences.ts';

const LINES_AT_A_TIME = 4096;

export interface CnfLimits {
  literals: number;
  /** The variables of all groups: the pairs of a step and a person who may take it. */
  choices: number;
}

/** Clauses over variables numbered from 1, with negative numbers for negation, as in DIMACS. */
export class Cnf {
  variableCount = 0;
  clauseCount = 0;
  /** Groups of which exactly one holds. Pseudo-Boolean solvers take these whole. */
  readonly groups: number[][] = [];
  readonly never = this.fresh();
  /** The clauses, each ending in 0. */
  private numbers = new Int32Array(1024);
  private length = 0;
  private choiceCount = 0;

  constructor(private readonly limits: CnfLimits = { literals: Infinity, choices: Infinity }) {
    this.add([-this.never]);
  }

  fresh(): number {
    return ++this.variableCount;
  }

  add(literals: readonly number[]): void {
    assertAtMost(this.length - this.clauseCount + literals.length, this.limits.literals, 'literal');
    if (this.length + literals.length >= this.numbers.length) {
      const larger = new Int32Array(2 * (this.length + literals.length));
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers.set(literals, this.length);
    this.length += literals.length + 1;
    this.clauseCount++;
  }

  exactlyOne(variables: number[]): void {
    this.choiceCount += variables.length;
    assertAtMost(this.choiceCount, this.limits.choices, 'possible assignment');
    this.groups.push(variables.length > 0 ? variables : [this.never]);
  }

  /** A variable that holds exactly when one of the literals does. */
  anyOf(literals: number[]): number {
    if (literals.length === 1) return literals[0];
    const any = this.fresh();
    this.add([-any, ...literals]);
    for (const literal of literals) this.add([-literal, any]);
    return any;
  }

  /** A sequential counter. */
  atMost(literals: number[], most: number): void {
    if (most < 0) return this.add([this.never]);
    let reached: number[] = [];
    for (const literal of literals) {
      const before = reached;
      if (before.length === most) this.add(most === 0 ? [-literal] : [-literal, -before[most - 1]]);
      reached = Array.from({ length: Math.min(most, before.length + 1) }, () => this.fresh());
      reached.forEach((count, i) => {
        this.add(i === 0 ? [-literal, count] : [-literal, -before[i - 1], count]);
        if (i < before.length) this.add([-before[i], count]);
      });
    }
  }

  atLeast(literals: number[], least: number): void {
    const negated = literals.map((literal) => -literal);
    this.atMost(negated, literals.length - least);
  }

  /** Without the groups. */
  *clauses(): Generator<Int32Array> {
    for (let start = 0, end; start < this.length; start = end + 1) {
      end = this.numbers.indexOf(0, start);
      yield this.numbers.subarray(start, end);
    }
  }

  toDimacs(): string {
    for (const group of this.groups.splice(0)) {
      this.add(group);
      this.atMost(group, 1);
    }
    // Millions of short strings would take many times the memory of the text.
    const blocks = [`p cnf ${this.variableCount} ${this.clauseCount}\n`];
    const lines: string[] = [];
    for (const clause of this.clauses()) {
      if (lines.push(`${clause.join(' ')} 0\n`) === LINES_AT_A_TIME) blocks.push(lines.splice(0).join(''));
    }
    return [...blocks, ...lines].join('');
  }
}

function assertAtMost(count: number, most: number, noun: string): void {
  if (count > most)
    throw new InputError('', `as CNF, this workflow is past the limit of ${counted(most, noun)}`);
}
