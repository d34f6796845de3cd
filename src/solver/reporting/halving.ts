// Keeps a relation between two steps' people. `one-team` has a literal for each team, but there may be
// thousands of managers. So one literal confines the two steps to all who have a partner, and it is split
// in halves only as the search reaches it, until any two of the people left will do. A half is mostly a
// branch of the organisation, so one learnt clause rules out many managers at once.
import { has } from '../bitset.ts';
import { NO_LITERAL } from '../cdcl/variable-order.ts';
import type { PatternSpace } from '../patterns/pattern-space.ts';
import type { Brancher } from '../patterns/realisation.ts';
import type { Places, ReportingLine } from './line.ts';
import { pairUp, relates, type Pairing } from './relation.ts';
import type { Tie } from './ties.ts';

interface Part extends Pairing {
  literal: number;
  halves?: Part[];
}

export class Halving implements Brancher {
  private readonly line: ReportingLine;
  private readonly whole: Part;
  /** Most pairs are not below each other, so such a relation is left to luck until a plan breaks it. */
  private isPressing: boolean;

  constructor(
    private readonly space: PatternSpace,
    private readonly tie: Tie,
  ) {
    const line = (this.line = space.staff.line());
    this.whole = this.part(line.placesOf(space.people[tie.lower]), line.placesOf(space.people[tie.upper]));
    this.isPressing = tie.relation.isBelow;
    space.formula.addClause([tie.guard ^ 1, this.whole.literal]);
  }

  beforeMatching(hint: Int32Array): number {
    const { trail } = this.space.formula;
    if (!this.isPressing || trail.value[this.tie.guard] <= 0) return NO_LITERAL;
    for (let part = this.whole; !part.isComplete;) {
      const [first, second] = (part.halves ??= this.split(part));
      if (trail.value[first.literal] > 0) part = first;
      else if (trail.value[second.literal] > 0) part = second;
      else return (this.promise(second, hint) > this.promise(first, hint) ? second : first).literal;
    }
    return NO_LITERAL;
  }

  afterMatching(people: Int32Array): number {
    const { lower, upper, relation, guard } = this.tie;
    if (this.space.formula.trail.value[guard] <= 0) return NO_LITERAL;
    if (relates(this.line, relation, people[lower], people[upper])) return NO_LITERAL;
    this.isPressing = true;
    return this.beforeMatching(people);
  }

  private split({ literal, lowers, uppers }: Part): Part[] {
    const halved = (places: Places) => [
      places.subarray(0, places.length >> 1),
      places.subarray(places.length >> 1),
    ];
    // Each person has one manager, so dividing the managers divides their reports too.
    const halves =
      (this.tie.relation.most === 1 && this.tie.relation.isBelow) || uppers.length >= lowers.length
        ? halved(uppers).map((half) => this.part(lowers, half))
        : halved(lowers).map((half) => this.part(half, uppers));
    const { formula } = this.space;
    for (const half of halves) formula.order.allow(half.literal);
    formula.addOpenClause([halves[0].literal, halves[1].literal, literal ^ 1]);
    return halves;
  }

  private part(lowers: Places, uppers: Places): Part {
    const { line, tie } = this;
    const pairing = pairUp(line, tie.relation, lowers, uppers);
    const literal = this.space.restrictions.addLazily(() => [
      { step: tie.lower, people: line.usersAt(pairing.lowers) },
      { step: tie.upper, people: line.usersAt(pairing.uppers) },
    ]);
    return { ...pairing, literal };
  }

  /** Highest for a part that has people still possible for both steps; then for one that has those hinted at. */
  private promise({ lowers, uppers }: Part, hint: Int32Array): number {
    const { userAt, placeOf } = this.line;
    const { classesOf, rootOf } = this.space.levels.at(-1)!.blocks;
    const merit = (step: number, places: Places) => {
      const possible = classesOf[rootOf[step]];
      if (hint[step] >= 0 && has(possible, hint[step]) && places.includes(placeOf[hint[step]])) return 1;
      return places.some((place) => has(possible, userAt[place])) ? 0 : -2;
    };
    return merit(this.tie.lower, lowers) + merit(this.tie.upper, uppers);
  }
}
