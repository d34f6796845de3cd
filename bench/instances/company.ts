import type { Workflow } from '../../src/model/workflow.ts';
import { Builder, type RuleKind } from './builder.ts';

/**
 * A firm as access reviews find it: people hold one to three job roles, mostly those of their own
 * department, each role covers steps that lie close together, and so do the rules.
 */
export function company(seed: number, stepCount: number, people: number): Workflow {
  const builder = new Builder(stepCount, seed);
  const { random, stepIds } = builder;
  const near = (centre: number, count: number) => {
    const width = Math.min(stepCount, Math.max(count + 2, 8));
    const from = Math.max(0, Math.min(stepCount - width, centre - (width >> 1)));
    return random.sample(stepIds.slice(from, from + width), count);
  };
  const roles = Array.from({ length: Math.ceil(stepCount / 2) }, (_, i) => [
    ...stepIds.slice(2 * i, 2 * i + 2),
    ...near(2 * i, random.between(1, 4)),
    random.pick(stepIds),
  ]);
  const fanOut = { division: 4, department: Math.max(1, Math.round(Math.sqrt(people) / 6)) };
  const departments = fanOut.division * fanOut.department;
  const usualRoles = Array.from({ length: departments }, () => random.sample(roles, 4));
  let hired = 0;
  builder.people(people, fanOut, () => {
    const usual = usualRoles[Math.floor((hired * departments) / people)];
    const held = [hired % 7 === 0 ? roles[(hired / 7) % roles.length] : random.pick(usual)];
    if (random.fraction() < 0.25) held.push(random.pick(usual));
    if (random.fraction() < 0.04) held.push(random.pick(roles));
    hired++;
    return [...new Set(held.flat())];
  });

  const local = (perStep: number, size: number, kind: RuleKind) => {
    for (let i = 0; i < perStep * stepCount; i++)
      builder.rule(kind, near(random.between(0, stepCount), size));
  };
  local(1.2, 2, { type: 'different' });
  local(0.05, 4, { type: 'different' });
  local(0.2, 2, { type: 'different', level: 'department' });
  local(0.05, 2, { type: 'different', level: 'division' });
  local(0.05, 2, { type: 'same', level: 'division' });
  local(0.05, 8, { type: 'at-most', count: 5 });
  local(0.025, 10, { type: 'at-most', count: 4, level: 'department' });
  local(0.05, 6, { type: 'at-least', count: 4 });
  return builder.build();
}
