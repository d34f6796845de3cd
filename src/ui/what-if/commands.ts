import { endAbsences, getAbsent, toggleAbsent } from '../../state/results/absence.ts';
import type { Command } from '../../state/view/commands.ts';
import { showAnotherPlan } from '../../state/results/other-plans.ts';
import { showResults } from '../../state/view/results-tab.ts';
import { useVerdict } from '../../state/results/verdict.ts';
import { useView } from '../../state/view/view.ts';

const selected = () => useView.getState().selection.people;

export const whatIfCommands: Command[] = [
  { title: 'Show the plan, or why there is none', group: 'View', run: () => showResults('plan') },
  { title: 'Show the risks', group: 'View', run: () => showResults('risks') },
  { title: 'Run a case', group: 'View', run: () => showResults('run') },
  {
    title: 'Show another plan',
    group: 'View',
    enabled: () => useVerdict.getState().verdict === 'satisfiable',
    run: showAnotherPlan,
  },
  {
    title: 'Mark the selected people absent or present',
    group: 'People',
    enabled: () => selected().size > 0,
    run: () => toggleAbsent([...selected()]),
  },
  {
    title: 'Mark everyone present',
    group: 'People',
    enabled: () => getAbsent().length > 0,
    run: endAbsences,
  },
];
