// Puts the pattern propagators for one component together. Its steps are numbered from 0.
import type { Bitset } from '../bitset.ts';
import { Formula } from '../cdcl/formula.ts';
import { Search } from '../cdcl/search.ts';
import { FALSE } from '../cdcl/trail.ts';
import { competingSteps, personLevel, type Rule, type Staff } from '../problem.ts';
import { Blocks } from './blocks.ts';
import { Choices } from './choices.ts';
import { Restrictions } from './restrictions.ts';
import { Realisation } from './realisation.ts';
import { buildTiers } from './tier.ts';

// The most classes a step may have and still get choice variables, in multiples of the number of
// steps. Tying them to that number alone keeps the search fixed-parameter tractable.
const SCARCE = 1;
const STRAINED = 4;
const FEW_UNITS = 32;
/** A level is strained when failed matchings there pass this number plus this share of all conflicts. */
const STRAIN = 10;
const STRAIN_SHARE = 0.05;
/** Past this many steps, a counting rule is not written out subset by subset. */
export const SMALL_RULE = 7;

export class PatternSpace {
  readonly formula: Formula;
  readonly search: Search;
  readonly realisation: Realisation;
  readonly restrictions: Restrictions;
  /** From the widest level in use to the persons. */
  readonly levels: Choices[] = [];
  /** By step: roughly how much the rules constrain it. */
  readonly degrees: Int32Array;
  private readonly byLevel: Choices[] = [];
  private readonly relieved = new Set<Choices>();

  /** `people` says who may take each step; no set may be empty. */
  constructor(
    readonly staff: Staff,
    readonly people: readonly Bitset[],
    rules: readonly Rule[],
  ) {
    const formula = (this.formula = new Formula(32 * people.length));
    this.degrees = new Int32Array(people.length);
    for (const { steps } of rules) for (const step of steps) this.degrees[step] += steps.length > 2 ? 2 : 1;
    this.restrictions = new Restrictions(formula, people.length);
    formula.addPropagator(this.restrictions);

    const allBlocks: Blocks[] = [];
    for (const tier of buildTiers(staff, new Set(rules.map(({ level }) => level)), people)) {
      allBlocks.push(new Blocks(formula, tier, allBlocks.at(-1), this.restrictions));
    }
    this.restrictions.persons = allBlocks[0];
    for (const blocks of allBlocks) formula.addPropagator(blocks);
    const competing = competingSteps(staff, people.length);
    for (const blocks of allBlocks.toReversed()) {
      const choices = new Choices(formula, blocks, this.levels.at(-1));
      this.levels.push(choices);
      this.byLevel[blocks.tier.level] = choices;
      choices.extend(people.keys(), Math.max(3, SCARCE * competing));
    }
    for (const { type, level, steps } of rules) {
      // Picking a few units for many steps is a search among the units.
      const picksUnits = type === 'at-most' && steps.length > SMALL_RULE && level !== personLevel(staff);
      if (picksUnits) this.at(level).extend(steps, FEW_UNITS * people.length);
    }
    this.realisation = new Realisation(formula, this.levels[0]);
    this.search = new Search(formula, this.realisation);
  }

  at(level: number): Choices {
    return this.byLevel[level];
  }

  restrict(steps: readonly number[], people: Bitset): number {
    return this.restrictions.add(steps, people);
  }

  /** Has the search start from a person for each step (-1 for none). Only while nothing is decided. */
  suggest(hint: readonly number[]): void {
    const { order } = this.formula;
    this.realisation.people.set(hint);
    this.restrictions.suggest(hint);
    for (const { blocks, classesOf, literalsOf } of this.levels) {
      const { classOf } = blocks.tier.partition;
      hint.forEach((user, a) => {
        if (user < 0) return;
        for (const c of classesOf[a]) order.prefer(literalsOf[a]![c] ^ (c === classOf[user] ? 0 : 1));
        for (let b = 0; b < a; b++) {
          const pair = blocks.pairs[a * blocks.stepCount + b];
          if (pair !== FALSE && hint[b] >= 0)
            order.prefer(pair ^ (classOf[hint[b]] === classOf[user] ? 0 : 1));
        }
      });
    }
  }

  /** Where the matching keeps failing, classes are scarcer than they looked, so they get choice variables too. */
  relieveMatching(): void {
    const { conflictsAt } = this.realisation.hall;
    for (const [choices, conflicts] of conflictsAt) {
      if (conflicts < STRAIN + STRAIN_SHARE * this.search.conflicts || this.relieved.has(choices)) continue;
      this.relieved.add(choices);
      this.formula.backtrack(0);
      choices.extend(this.people.keys(), STRAINED * this.people.length);
    }
  }
}
