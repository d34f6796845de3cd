// The oracle for small workflows with decisions. It lists every route and tries people copy by copy.
import { checkPlan } from '../../src/model/checker/check-plan.ts';
import { checkRule } from '../../src/model/checker/check-rule.ts';

export const subsetsOf = (items) =>
  items.reduce((all, item) => all.flatMap((set) => [set, [...set, item]]), [[]]);

/** Everything that can be reached from `ids`, when each decision takes the outcomes that `taken` gives it. */
function reachedFrom({ flows, decisions = [] }, ids, taken = (decision) => decision.outcomes) {
  const reached = new Set(ids);
  for (const id of reached) {
    for (const flow of flows) if (flow.from === id) reached.add(flow.to);
    for (const decision of decisions) {
      if (decision.after?.includes(id)) reached.add(decision.id);
      if (decision.id === id)
        for (const next of taken(decision).flatMap((o) => o.next ?? [])) reached.add(next);
    }
  }
  return reached;
}

/** Each route is `{ route, steps, knowledge }`; `knowledge(step)` is equal on two routes that the step cannot tell apart. */
export function allRoutes(workflow) {
  const { steps, decisions = [] } = workflow;
  const nodes = [...steps, ...decisions];
  const reach = new Map(nodes.map(({ id }) => [id, reachedFrom(workflow, [id])]));
  const gets = (from, to) => reach.get(from).has(to);
  const comesBack = (decision, outcome) => (outcome.next ?? []).some((id) => gets(id, decision.id));
  const isOnLoop = (decision) => decision.outcomes.some((outcome) => comesBack(decision, outcome));
  const starts = nodes.filter((node) => {
    const before = nodes.filter(({ id }) => gets(id, node.id));
    return node.start || (before.every(({ id, start }) => !start && gets(node.id, id)) && before[0] === node);
  });

  let choices = [new Map()];
  for (const decision of decisions) {
    const sets = subsetsOf(decision.outcomes).filter(
      (set) => set.length < 2 || decision.many || isOnLoop(decision),
    );
    choices = choices.flatMap((earlier) => sets.map((set) => new Map(earlier).set(decision, set)));
  }
  return choices.flatMap((taken) => {
    const reached = reachedFrom(
      workflow,
      starts.map(({ id }) => id),
      (decision) => taken.get(decision),
    );
    const isProper = (decision) => {
      if (reached.has(decision.id) !== taken.get(decision).length > 0) return false;
      if (!reached.has(decision.id) || !isOnLoop(decision)) return true;
      const loop = decisions.filter(({ id }) => gets(id, decision.id) && gets(decision.id, id));
      const exits = loop.flatMap((d) => d.outcomes.filter((o) => !comesBack(d, o)).map((o) => ({ d, o })));
      const used = exits.filter(({ d, o }) => taken.get(d).includes(o));
      return exits.length === 0 || (used.length > 0 && used.filter(({ d }) => !d.many).length < 2);
    };
    if (!decisions.every(isProper)) return [];
    const route = new Map(decisions.map((d) => [d.id, taken.get(d).map(({ id }) => id)]));
    const knowledge = (step) =>
      JSON.stringify([step, ...[...route].filter(([id]) => gets(id, step) && !gets(step, id))]);
    return { route, steps: steps.map(({ id }) => id).filter((id) => reached.has(id)), knowledge };
  });
}

/** Who may take a step on their own: authorised, pinned if anyone is, and with every unit that its rules need. */
function ableFor(workflow, step) {
  const isAble = ({ id }) =>
    !checkPlan(workflow, new Map([[step, id]])).some((fault) => fault.step === step) &&
    !workflow.constraints.some(
      (rule) =>
        rule.enabled !== false && checkRule(workflow, rule, new Map([[step, id]]))?.kind === 'no-unit',
    );
  return workflow.users.filter(isAble).map(({ id }) => id);
}

/**
 * Whether the routes have a staffing. `allows(step, user, knowledge)` narrows who may take a step,
 * and `also` is one more demand on one route: `{ on, steps, holds(plan) }`.
 */
export function canStaff(workflow, routes = allRoutes(workflow), allows = undefined, also = undefined) {
  const able = new Map(workflow.steps.map(({ id }) => [id, ableFor(workflow, id)]));
  const options = new Map();
  const demands = new Map();
  const demand = (name, on, steps, holds) => {
    const copies = steps.filter((step) => on.steps.includes(step)).map((step) => [step, on.knowledge(step)]);
    demands.set(JSON.stringify([name, copies]), { copies, holds });
  };
  for (const on of routes) {
    for (const step of on.steps) {
      options.set(
        on.knowledge(step),
        able.get(step).filter((user) => allows?.(step, user, on.knowledge(step)) ?? true),
      );
    }
    for (const rule of workflow.constraints) {
      if (rule.enabled !== false) demand(rule.id, on, rule.steps, (plan) => !checkRule(workflow, rule, plan));
    }
  }
  if (also) demand('', also.on, also.steps, also.holds);

  const chosen = new Map();
  const all = [...demands.values()];
  const demandsOn = new Map(
    [...options.keys()].map((copy) => [copy, all.filter((d) => d.copies.some(([, c]) => c === copy))]),
  );
  const isKept = ({ copies, holds }) =>
    copies.some(([, copy]) => !chosen.has(copy)) ||
    holds(new Map(copies.map(([step, copy]) => [step, chosen.get(copy)])));
  // Copies that no demand links any more are staffed apart, or one failure would retry all the rest.
  const staff = (open) => {
    if (open.length === 0) return true;
    const linked = new Set([open[0]]);
    for (const copy of linked) {
      for (const { copies } of demandsOn.get(copy))
        for (const [, other] of copies) if (open.includes(other)) linked.add(other);
    }
    const [copy, ...rest] = [...linked].sort((a, b) => a.length - b.length);
    const isStaffed = options
      .get(copy)
      .some((user) => chosen.set(copy, user) && demandsOn.get(copy).every(isKept) && staff(rest));
    chosen.delete(copy);
    return isStaffed && staff(open.filter((other) => !linked.has(other)));
  };
  return staff([...options.keys()]);
}

/** Whether everyone named may do their step, nobody is chosen with foresight, and each route keeps the rules. */
export function isValidStaffing(workflow, routes, { plan, exceptions = [] }) {
  const acts = [...[...plan].map(([step, user]) => ({ step, user })), ...exceptions];
  const isKnown = ({ step, when }) =>
    [...when.keys()].every((id) => routes[0].knowledge(step).includes(`["${id}",`));
  const keepsRules = ({ route, steps }) => {
    const applies = ({ when }) =>
      [...when].every(([id, outcomes]) => route.get(id).join() === outcomes.join());
    const personOf = (step) =>
      exceptions.find((each) => each.step === step && applies(each))?.user ?? plan.get(step);
    const running = new Map(steps.map((step) => [step, personOf(step)]));
    return workflow.constraints.every(
      (rule) => rule.enabled === false || !checkRule(workflow, rule, running),
    );
  };
  return (
    acts.every(({ step, user }) => ableFor(workflow, step).includes(user)) &&
    exceptions.every(isKnown) &&
    routes.every(keepsRules)
  );
}
