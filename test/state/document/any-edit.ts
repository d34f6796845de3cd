import fc from 'fast-check';
import { connect, splitArrow } from '../../../src/model/edits/arrows.ts';
import {
  addDecision,
  addOutcome,
  removeOutcome,
  setMany,
  setOutcomeText,
  setStart,
} from '../../../src/model/edits/decisions.ts';
import { needSeveralPeople } from '../../../src/model/edits/several-people.ts';
import { arrowKey, arrowsOf } from '../../../src/model/queries/arrows.ts';
import { deleteItems } from '../../../src/model/edits/deletion.ts';
import { addFlow, noteFlow, reverseFlow } from '../../../src/model/edits/flows.ts';
import { setGrants } from '../../../src/model/edits/grants.ts';
import { addLevel, removeLevel } from '../../../src/model/edits/levels.ts';
import { setText } from '../../../src/model/edits/organisation.ts';
import { paste } from '../../../src/model/edits/paste.ts';
import { addPeople, deletePeople, movePeople, setManager } from '../../../src/model/edits/people.ts';
import { addRole, deleteRole, setInheritance, setMembership } from '../../../src/model/edits/roles.ts';
import { addRule, changeRule, enableRules } from '../../../src/model/edits/rules.ts';
import { addStep, barPeople, moveItems, pinStep } from '../../../src/model/edits/steps.ts';
import { addUnit, deleteUnits, moveUnits } from '../../../src/model/edits/units.ts';
import { RULE_TYPES } from '../../../src/model/rules/index.ts';
import { firm } from '../../model/edits/firm.ts';

const awkward = ['', ' ', '__proto__', 'Ada', '<b>"&\\', '=1+1', 'a\nb\u0000', '\ud800', '李 雷', '👁️'];

/** Dice for one edit: they choose among whatever the workflow holds by then. */
export const dice = fc.record({
  rolls: fc.array(fc.noBias(fc.nat(999)), { minLength: 12, maxLength: 12 }),
  text: fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary' })),
  on: fc.boolean(),
  at: fc.record({ x: fc.double({ min: -1e6, max: 1e6, noNaN: true }), y: fc.integer() }),
});

/** Every edit the page can make, by name. With an empty list, it is given an id that does not exist. */
export function editsOf(w, { rolls, text, on, at }) {
  let next = 0;
  const roll = (sides) => rolls[next++ % rolls.length] % sides;
  const one = (items) => items[roll(items.length)]?.id ?? 'missing';
  const maybe = (items) => items[roll(items.length + 1)]?.id;
  const some = (items, most = 2) => items.slice(0, roll(most) + 1).map(() => one(items));
  const flow = () => (w.flows.length > 0 ? arrowKey(w.flows[roll(w.flows.length)]) : '');
  const decisions = w.decisions ?? [];
  const nodes = [...w.steps, ...decisions];
  const outcome = () => ['o1', 'o2', 'o3'][roll(3)];
  const arrow = () => arrowsOf(w)[rolls[0] % arrowsOf(w).length];
  const terms = () => ({
    type: RULE_TYPES[roll(RULE_TYPES.length)],
    steps: some(w.steps, 4),
    level: maybe(w.levels),
    ...(on && {
      count: roll(4),
      min: roll(3),
      max: roll(4),
      depth: roll(3),
      teams: [some(w.users), some(w.users)],
    }),
  });
  const describe = (field) => {
    const list = ['users', 'units', 'levels', 'roles', 'steps', 'decisions', 'constraints'][roll(7)];
    return setText(w, list, one(w[list] ?? []), field, text);
  };
  const pasteFrom = (source) =>
    paste(w, { source, steps: new Set(some(source.steps, 4)), decisions: new Set(some(decisions)) }, at);
  return {
    addStep: () => addStep(w, on ? { name: text, position: at } : {}),
    pinStep: () => pinStep(w, one(w.steps), maybe(w.users)),
    moveItems: () =>
      moveItems(w, { steps: new Map([[one(w.steps), at]]), rules: new Map([[one(w.constraints), at]]) }),
    addFlow: () => addFlow(w, { from: one(w.steps), to: one(w.steps) }),
    reverseFlow: () => reverseFlow(w, flow()),
    noteFlow: () => noteFlow(w, flow(), text),
    barPeople: () => barPeople(w, one(w.steps), some(w.users), on),
    needSeveralPeople: () => needSeveralPeople(w, one(w.steps), 2),
    addDecision: () => addDecision(w, on ? { name: text, position: at } : {}),
    connect: () => connect(w, { from: one(on ? decisions : nodes), outcome: outcome(), to: one(nodes) }),
    splitArrow: () => (arrow() ? splitArrow(w, arrow(), one(nodes)) : w),
    addOutcome: () => addOutcome(w, one(decisions)),
    removeOutcome: () => removeOutcome(addOutcome(w, one(decisions)).workflow, one(decisions), outcome()),
    nameOutcome: () => setOutcomeText(w, one(decisions), outcome(), 'name', text),
    setMany: () => setMany(w, one(decisions), on),
    setStart: () => setStart(w, one(nodes), on),
    deleteDecisions: () => deleteItems(w, { decisions: some(decisions) }),
    addRule: () => addRule(w, terms()),
    changeRule: () => changeRule(w, one(w.constraints), terms()),
    enableRules: () => enableRules(w, some(w.constraints), on),
    deleteSteps: () => deleteItems(w, { steps: [one(w.steps)] }),
    deleteLinks: () =>
      deleteItems(w, { rules: [one(w.constraints)], arrows: [arrow() && arrowKey(arrow())] }),
    duplicate: () => pasteFrom(w),
    pasteFromAnother: () => pasteFrom(firm),
    rename: () => describe('name'),
    note: () => describe('note'),
    setGrants: () => setGrants(w, some(w.steps), { users: some(w.users), roles: some(w.roles) }, on),
    addPeople: () =>
      addPeople(w, [{ name: text }, { name: text, unit: maybe(w.units), roles: some(w.roles) }]),
    setManager: () => setManager(w, some(w.users), maybe(w.users)),
    movePeople: () => movePeople(w, some(w.users), maybe(w.units)),
    deletePeople: () => deletePeople(w, some(w.users)),
    addUnit: () => addUnit(w, text, maybe(w.units)),
    moveUnits: () => moveUnits(w, [one(w.units)], maybe(w.units)),
    deleteUnits: () => deleteUnits(w, some(w.units)),
    addLevel: () => addLevel(w, text, roll(w.levels.length + 1)),
    removeLevel: () => removeLevel(w, one(w.levels), maybe(w.levels)),
    addRole: () => addRole(w, text),
    setMembership: () => setMembership(w, one(w.roles), some(w.users), on),
    setInheritance: () => setInheritance(w, one(w.roles), one(w.roles), on),
    deleteRole: () => deleteRole(w, one(w.roles)),
  };
}

export const editNames = Object.keys(editsOf(firm, {}));
