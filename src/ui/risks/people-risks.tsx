import { UserMinus } from 'lucide-react';
import type { BlockingAbsence } from '../../analysis/risks/absences.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { hasDecisions } from '../../model/workflow.ts';
import { markAbsent } from '../../state/results/absence.ts';
import { showResults } from '../../state/view/results-tab.ts';
import { Capped, Person } from '../findings/parts.tsx';
import { Button, IconButton } from '../kit/Button.tsx';
import { Risk, type RiskProps } from './Risk.tsx';

/** Marks the people absent and turns to the Plan tab, which then says why the process stops. */
const tryAbsence = (ids: string[]) => () => {
  markAbsent(ids);
  showResults('plan');
};

export function KeyPeople(props: RiskProps<string[]>) {
  const { workflow, finding } = props;
  const { value: people, finished } = finding;
  const isSafe = finished && people.length === 0;
  return (
    <Risk
      {...props}
      title="Key people"
      figure={isSafe ? 'None' : counted(people.length, PERSON)}
      tone={isSafe ? 'good' : 'warn'}
    >
      <p className="soft" hidden={!finished && people.length === 0}>
        {isSafe
          ? 'The process goes on without any one person.'
          : `The absence of any one of them stops the process${hasDecisions(workflow) ? ', at least on some route' : ''}.`}
      </p>
      <Capped items={people}>
        {(id) => (
          <li key={id} className="risk-person">
            <Person workflow={workflow} id={id} />
            <IconButton
              icon={UserMinus}
              label={`Mark ${labelIn(workflow.users, id)} absent`}
              onClick={tryAbsence([id])}
            />
          </li>
        )}
      </Capped>
    </Risk>
  );
}

export function SmallestAbsence(props: RiskProps<BlockingAbsence>) {
  const { workflow, finding } = props;
  const { users, survives } = finding.value;
  const figure = users ? counted(users.length, PERSON) : `More than ${survives}`;
  const tone = users ? (users.length === 1 ? 'warn' : undefined) : 'good';
  const survival = `The process survives the absence of any ${survives === 1 ? 'one person' : counted(survives, PERSON)}`;
  return (
    <Risk {...props} title="Smallest absence" figure={figure} tone={tone}>
      {users?.length === 1 && <p className="soft">One key person is enough to stop the process.</p>}
      {survives > 0 && (
        <p className="soft">{users ? `${survival}, but not of these together:` : `${survival}.`}</p>
      )}
      {users && users.length > 1 && (
        <>
          <Capped items={users}>
            {(id) => (
              <li key={id} className="risk-person">
                <Person workflow={workflow} id={id} />
              </li>
            )}
          </Capped>
          <Button icon={UserMinus} onClick={tryAbsence(users)}>
            Try this absence
          </Button>
        </>
      )}
    </Risk>
  );
}
