// What must be true inside the search at every moment. A wrong reason seldom changes the verdict of a
// small workflow, so the tests look as the search runs. The product carries none of this.
import { has } from '../../src/solver/bitset.ts';
import { ConflictAnalysis } from '../../src/solver/cdcl/conflict-analysis.ts';
import { Formula } from '../../src/solver/cdcl/formula.ts';
import { SOLVED } from '../../src/solver/cdcl/search.ts';
import { FALSE, Trail } from '../../src/solver/cdcl/trail.ts';
import { Blocks } from '../../src/solver/patterns/blocks.ts';
import { Realisation } from '../../src/solver/patterns/realisation.ts';

/** The pattern is looked over this often at first, and then once in as many propagations. */
const CLOSE_WATCH = 32;

function insist(holds, what) {
  if (!holds) throw new Error(`Solver invariant: ${what}`);
}

/** Runs `check(self, result, ...arguments)` after each call of a method. */
function after(Class, name, check) {
  const method = Class.prototype[name];
  insist(method, `${Class.name}.${name} exists`);
  Class.prototype[name] = function (...given) {
    const result = method.apply(this, given);
    check(this, result, ...given);
    return result;
  };
}

function checkConflict({ conflict, value }) {
  for (let i = 0; i < conflict.size; i++) insist(value[conflict.items[i]] > 0, 'all of a conflict holds');
}

const explain = Trail.prototype.explain;
Trail.prototype.explain = function (variable, reason) {
  const start = reason.size;
  explain.call(this, variable, reason);
  for (let i = start; i < reason.size; i++) {
    const cause = reason.items[i];
    insist(this.value[cause] > 0, 'all of a reason holds');
    insist(this.positionOf[cause >> 1] < this.positionOf[variable], 'a reason comes before its conclusion');
  }
};

after(ConflictAnalysis, 'analyse', ({ trail, clause }, depth) => {
  const literals = Array.from(clause.items.subarray(0, clause.size));
  const [asserted, ...rest] = literals.map((literal) => trail.depthOf[literal >> 1]);
  insist(
    literals.every((literal) => trail.value[literal] < 0),
    'a learnt clause is false',
  );
  insist(asserted > depth && rest.every((other) => other <= depth), 'a learnt clause asserts one literal');
});

const propagations = new WeakMap();
after(Formula, 'propagate', (formula, isConsistent) => {
  if (!isConsistent) return checkConflict(formula.trail);
  const count = (propagations.get(formula) ?? 0) + 1;
  propagations.set(formula, count);
  if (count > CLOSE_WATCH && count % CLOSE_WATCH !== 0) return;
  for (const blocks of formula.propagators) if (blocks instanceof Blocks) checkBlocks(formula.trail, blocks);
});

function checkBlocks({ value }, { stepCount, pairs, rootOf, classesOf, wider, tier }) {
  for (let a = 0; a < stepCount; a++) {
    const classes = classesOf[rootOf[a]];
    insist(classes.some(Boolean), 'every block has a class left');
    insist(
      classes.every((word, i) => (word & ~tier.domains[a][i]) === 0),
      'a block has only classes that may take each of its steps',
    );
    insist(!wider || wider.rootOf[a] === wider.rootOf[rootOf[a]], 'a block lies within one wider block');
    for (let b = 0; b < a; b++)
      insist(
        value[pairs[a * stepCount + b]] > 0 === (rootOf[a] === rootOf[b]),
        'the true pairs are the blocks',
      );
  }
}

after(Realisation, 'complete', ({ people, widest, formula: { trail } }, next) => {
  if (next !== SOLVED) return;
  for (let choices = widest; choices; choices = choices.narrower) {
    const { tier, classesOf, rootOf, neighbours, pairs, stepCount } = choices.blocks;
    const classOf = (step) => tier.partition.classOf[people[step]];
    for (let a = 0; a < stepCount; a++) {
      insist(has(classesOf[rootOf[a]], classOf(a)), 'each step goes to a class that its block has left');
      insist(classOf(a) === classOf(rootOf[a]), 'a block goes to one class');
      const chosen = choices.chosen(a);
      insist(chosen === FALSE || choices.classIn(chosen) === classOf(a), 'a step goes to the class it chose');
      for (const b of neighbours[a])
        insist(
          trail.value[pairs[a * stepCount + b]] >= 0 || classOf(a) !== classOf(b),
          'a false pair is apart',
        );
    }
  }
});
