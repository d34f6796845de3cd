import { expect, test } from 'vitest';
import { explain } from '../../../src/analysis/conflict/explain.ts';
import { FixSearch } from '../../../src/analysis/fixes/find-fixes.ts';
import { applyFix, conflictSentences, fixSentences } from '../../../src/analysis/fixes/fix.ts';
import { newRulesOff } from '../../../src/analysis/fixes/new-rules-off.ts';
import { WayOut } from '../../../src/analysis/fixes/way-out.ts';
import { IncrementalSolver } from '../../../src/analysis/shared/incremental-solver.ts';
import { checkStaffing } from '../../../src/model/checker/check-staffing.ts';
import { addRule } from '../../../src/model/edits/rules.ts';
import { Random } from '../../../src/model/random.ts';
import { solve } from '../../../src/solver/solve.ts';
import { briefly, runToEnd } from '../../../src/solver/task.ts';
import { forBranchingWorkflows } from '../../support/branching-workflow.ts';
import { isSatisfiable } from '../../support/brute-force.ts';
import { forTinyWorkflows } from '../../support/for-tiny-workflows.ts';
import { canStaff } from '../../support/routes.ts';
import { payments, plainConflicts, withStaticRules } from '../../support/static-rules.ts';
import { different, office, same } from '../office.ts';

function createdBy(workflow, changes) {
  const before = new Set(plainConflicts(workflow).map((conflict) => JSON.stringify(conflict)));
  return plainConflicts(applyFix(workflow, { changes })).filter(
    (conflict) => !before.has(JSON.stringify(conflict)),
  );
}

const harm = (conflicts) => Math.max(0, ...conflicts.map((each) => (each.static && !each.accepted ? 2 : 1)));

test('a fix owns up to its access conflicts, and no grant does more harm than it must', () => {
  const [random, harms] = [new Random(8), new Set()];
  forTinyWorkflows(150, (tiny) => {
    const workflow = withStaticRules(tiny, random);
    const { fixes } = explain(workflow);
    if (!fixes) return;
    for (const { changes, conflicts, weakens } of fixes) {
      expect(new Set(conflicts)).toEqual(new Set(createdBy(workflow, changes)));
      if (harm(conflicts) === 2) expect(weakens).toBe(true);
      harms.add(harm(conflicts));
    }
    expect(fixes).toEqual(
      fixes.toSorted((a, b) => a.weakens - b.weakens || harm(a.conflicts) - harm(b.conflicts)),
    );
    const working = workflow.users
      .flatMap((user) => workflow.steps.map((step) => [{ kind: 'grant', user: user.id, step: step.id }]))
      .filter((changes) => isSatisfiable(applyFix(workflow, { changes })));
    const offered = fixes.filter(({ changes }) => changes.length === 1 && changes[0].kind === 'grant');
    expect(Math.min(...offered.map(({ conflicts }) => harm(conflicts)))).toBe(
      Math.min(...working.map((changes) => harm(createdBy(workflow, changes)))),
    );
  });
  expect(harms.size).toBe(3);
});

const said = (workflow) =>
  explain(workflow).fixes.map((fix) =>
    [...fixSentences(workflow, fix), ...conflictSentences(workflow, fix)].join('; '),
  );

test('someone who already does such work is preferred, and their role is offered too', () => {
  const workflow = payments({
    roles: [{ id: 'treasury', name: 'Treasury', steps: ['pay', 'file'] }],
    users: [
      { id: 'Idle' },
      { id: 'Ada', roles: ['treasury'], steps: ['vendor'] },
      { id: 'Ben', steps: ['file'] },
    ],
  });
  expect(said(workflow).slice(0, 3)).toEqual([
    expect.stringMatching(/^Authorise Ben for /),
    expect.stringMatching(/^Authorise Ben for /),
    'Give Ben the role Treasury, which adds Release payment',
  ]);
});

test('a grant that makes a breach says so, and counts as weakening', () => {
  const workflow = payments({
    users: [
      { id: 'Ada', steps: ['vendor', 'file'] },
      { id: 'Ben', steps: ['vendor'] },
    ],
    roles: [],
  });
  expect(said(workflow)).toEqual([
    'Add a person who may do Release payment',
    expect.stringMatching(
      /^Authorise (\w+) for Release payment; \1 would hold both Maintain vendor and Release payment, which nobody may$/,
    ),
  ]);
  expect(explain(workflow).fixes.map(({ weakens }) => weakens)).toEqual([false, true]);
});

test('the way out works however little patience it has, and with enough needs all its changes', () => {
  const check = (workflow) => {
    if (canStaff(workflow)) return;
    const wayOut = new WayOut(new IncrementalSolver(workflow));
    const [hasty, { changes, staffing }] = [0, Infinity].map((patience) => runToEnd(wayOut.find(patience)));
    expect(runToEnd(checkStaffing(applyFix(workflow, hasty), hasty.staffing))).toBeUndefined();
    expect(runToEnd(checkStaffing(applyFix(workflow, { changes }), staffing))).toBeUndefined();
    expect(changes.length).toBeLessThanOrEqual(hasty.changes.length);
    for (const change of changes.filter(({ kind }) => kind === 'disable'))
      expect(canStaff(applyFix(workflow, { changes: changes.filter((other) => other !== change) }))).toBe(
        false,
      );
  };
  forTinyWorkflows(60, check);
  forBranchingWorkflows(60, check);
});

test('there is a way out even when it takes more than a dozen changes', () => {
  const steps = Array.from({ length: 15 }, (_, i) => `s${i}`);
  const rules = steps.slice(1).map((step) => different('s0', step));
  const alone = office(steps, { Ada: [null, ...steps] }, [...rules, same(...steps)], { s0: 'Ada' });
  const pinned = { ...alone, steps: alone.steps.map((step) => ({ ...step, pinned: 'Ada' })) };
  const { fixes } = explain(pinned);
  expect(fixes.map(({ changes }) => changes.length)).toEqual([14]);
  const search = new FixSearch(new IncrementalSolver(pinned));
  runToEnd(search.findStopgap());
  expect(search.fixes).toEqual(fixes);
});

test('the stopgap holds wherever the search for fixes is paused', () => {
  const steps = ['a', 'b', 'c'];
  const pins = { a: 'Ada', b: 'Ada', c: 'Ada' };
  const workflow = office(steps, { Ada: [null, ...steps] }, [different('a', 'b'), different('b', 'c')], pins);
  const { conflict } = explain(workflow, { fixes: false });
  for (let slices = 0, isDone = false; !isDone; slices++) {
    const search = new FixSearch(new IncrementalSolver(workflow));
    const task = search.find(conflict, () => {});
    isDone = runToEnd(briefly(task, slices)) !== undefined;
    runToEnd(search.findStopgap());
    expect(runToEnd(checkStaffing(applyFix(workflow, search.fixes[0]), search.fixes[0]))).toBeUndefined();
    runToEnd(task);
    expect(search.fixes.at(-1).changes).toHaveLength(2);
  }
});

test('the rule that has just been added is offered, but not when more has changed', () => {
  const earlier = payments();
  const staffing = solve(earlier);
  const { workflow, id } = addRule(earlier, same('vendor', 'pay'));
  expect(newRulesOff(earlier, workflow, staffing, [])).toMatchObject({
    changes: [{ kind: 'disable', constraint: id }],
    weakens: true,
  });
  expect(newRulesOff(earlier, workflow, staffing, ['ada', 'cy'])).toBeUndefined();
});
