import { useMemo } from 'react';
import type { Obstacle, Takers } from '../../analysis/what-if/who-can-take.ts';
import { obstacleSentence } from '../../analysis/text/wording.ts';
import { isAuthorised, isBarred } from '../../model/queries/authorisation.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { labelOf, type Step, type User } from '../../model/workflow.ts';
import { useQuestion } from '../findings/use-question.ts';
import { PersonAvatar } from '../shared/PeoplePicker.tsx';
import { Picker, type PickerRow } from '../kit/Picker.tsx';
import './what-if.css';

type Eligibility = Obstacle | { kind: 'able' | 'undecided' | 'barred' | 'not-authorised' };

/** The order of the list, and the word beside each person. The able show their unit instead. */
const HINTS: Record<Eligibility['kind'], string> = {
  able: '',
  undecided: 'not yet decided',
  unsatisfiable: 'no plan either way',
  rules: 'ruled out',
  unexplained: 'ruled out',
  'no-unit': 'has no unit',
  absent: 'absent',
  barred: 'barred',
  'not-authorised': 'not authorised',
};
const PICKABLE: Eligibility['kind'][] = ['able', 'undecided', 'unsatisfiable'];

function eligibilitiesIn({ able, undecided, unable }: Takers): Map<string, Eligibility> {
  const eligibilities = new Map<string, Eligibility>(unable.map(({ user, obstacle }) => [user, obstacle]));
  for (const user of able) eligibilities.set(user, { kind: 'able' });
  for (const user of undecided) eligibilities.set(user, { kind: 'undecided' });
  return eligibilities;
}

/** Everyone, with those who can really take the step first, and for each of the others why not. */
export default function PinList({ step, onPick }: { step: Step; onPick: (person: User) => void }) {
  const { value, stale, workflow } = useQuestion('takers', { step: step.id });
  const { users, roles, units } = workflow;
  const takers = stale ? undefined : value;

  const { people, eligibilityOf } = useMemo(() => {
    const known = takers && eligibilitiesIn(takers);
    const eligibilityOf = (person: User): Eligibility =>
      isBarred(step, person.id)
        ? { kind: 'barred' }
        : (known?.get(person.id) ?? {
            kind: !known && isAuthorised(roles, person, step.id) ? 'undecided' : 'not-authorised',
          });
    const groups = new Map(Object.values(HINTS).map((hint) => [hint, [] as User[]]));
    for (const person of users) groups.get(HINTS[eligibilityOf(person).kind])!.push(person);
    return { people: ([] as User[]).concat(...groups.values()), eligibilityOf };
  }, [takers, users, roles, step]);

  const rowOf = (person: User): PickerRow => {
    const { kind } = eligibilityOf(person);
    return {
      icon: <PersonAvatar person={person} />,
      hint: HINTS[kind] || (person.unit && labelIn(units, person.unit)),
      checked: person.id === step.pinned || undefined,
      disabled: !PICKABLE.includes(kind),
    };
  };
  const reasonOf = (person: User): string => {
    const eligibility = eligibilityOf(person);
    if (eligibility.kind === 'able')
      return `Can take ${labelOf(step)}: the other steps can still be staffed.`;
    if (eligibility.kind === 'undecided')
      return 'Authorised. Whether the other steps could still be staffed is not yet decided.';
    if (eligibility.kind === 'barred') return `Barred from ${labelOf(step)}, whatever their roles.`;
    if (eligibility.kind === 'not-authorised') return `Not authorised for ${labelOf(step)}.`;
    return `${obstacleSentence(workflow, eligibility as Obstacle)}.`;
  };
  return (
    <div className="pin-list">
      <h2 className="section-title truncate">Pin a person to {labelOf(step)}</h2>
      <Picker
        label="Find a person"
        items={people}
        textOf={labelOf}
        rowOf={rowOf}
        detailOf={reasonOf}
        onPick={onPick}
        empty={users.length === 0 ? 'Add people in the Organisation panel first' : undefined}
      />
    </div>
  );
}
