import { ChevronRight } from 'lucide-react';
import type { SmallestCrew } from '../../analysis/risks/fewest-people.ts';
import type { EndingCrew } from '../../analysis/routes/collusion.ts';
import type { Finding } from '../../analysis/shared/scheduling.ts';
import { groupBy } from '../../model/group-by.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { endingLabel, routePhrase } from '../../model/text/routes.ts';
import { counted, listed, PERSON } from '../../model/text/sentences.ts';
import type { Plan, Workflow } from '../../model/workflow.ts';
import { showStaffing, useVerdict } from '../../state/results/verdict.ts';
import { showResults } from '../../state/view/results-tab.ts';
import { Capped, Person } from '../findings/parts.tsx';
import { usePreviewing } from '../findings/use-previewing.ts';
import { Button } from '../kit/Button.tsx';
import { Risk, type RiskProps } from './Risk.tsx';

type Crew = SmallestCrew & Partial<Pick<EndingCrew, 'ending'>>;

const TITLE = 'Smallest collusion';

const unproved = (atLeast: number) =>
  atLeast > 1 ? `Fewer might; it takes at least ${atLeast}.` : 'Fewer might.';

/** One person may well file a request and withdraw it. */
const isOnePersonAlone = ({ count, plan }: SmallestCrew) => count === 1 && plan.size > 1;

const useCrewPreview = (workflow: Workflow, { plan, route }: SmallestCrew) =>
  usePreviewing(() => ({ steps: [...plan.keys()], staffing: { plan, workflow }, route }));

/** For a workflow without decisions, where the plan found is a whole one. */
export function Collusion(props: RiskProps<SmallestCrew>) {
  const { workflow, finding } = props;
  const { count, atLeast, plan } = finding.value;
  const previewing = useCrewPreview(workflow, finding.value);
  const show = () => {
    if (useVerdict.getState().verdict === 'satisfiable') showStaffing({ plan });
    showResults('plan');
  };
  const who =
    count === 1
      ? 'One person could do every step alone'
      : `${counted(count, PERSON)} acting together could do every step`;
  return (
    <Risk {...props} title={TITLE} figure={counted(count, PERSON)} tone={count === 1 ? 'warn' : undefined}>
      <p className="soft">
        {who}, and break no rule. {finding.finished ? count > 1 && 'No fewer could.' : unproved(atLeast)}
      </p>
      <Shares workflow={workflow} plan={plan} />
      <Button onClick={show} {...previewing}>
        Show this plan
      </Button>
    </Risk>
  );
}

/** A route that rejects at once needs one person and says nothing about getting paid, so each ending has its own figure. */
export function CollusionByEnding({
  overall,
  ...props
}: RiskProps<EndingCrew[]> & { overall: Finding<SmallestCrew> }) {
  const { workflow } = props;
  const hasEndings = props.finding.value.length > 0;
  const finding: Finding<Crew[]> = hasEndings ? props.finding : { ...overall, value: [overall.value] };
  const counts = finding.value.map(({ count }) => count);
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  return (
    <Risk
      {...props}
      finding={finding}
      title={TITLE}
      figure={`${least < most ? `${least} to ` : ''}${counted(most, PERSON)}`}
      tone={finding.value.some(isOnePersonAlone) ? 'warn' : undefined}
    >
      <p className="soft">
        {hasEndings
          ? 'For each way a case can end, the fewest people who could take it there together and break no rule.'
          : 'No case can end, since every route runs into a loop with no way out. These are the fewest people who could keep one going together and break no rule.'}
      </p>
      <Capped items={finding.value} first={8}>
        {(crew) => <Ending key={JSON.stringify([crew.ending])} workflow={workflow} crew={crew} />}
      </Capped>
    </Risk>
  );
}

function Ending({ workflow, crew }: { workflow: Workflow; crew: Crew }) {
  const { ending, count, atLeast, plan, route } = crew;
  const previewing = useCrewPreview(workflow, crew);
  const isProved = atLeast >= count;
  return (
    <li>
      <details className="risk-ending">
        <summary className="finding-row" {...previewing}>
          <ChevronRight aria-hidden />
          <span>{ending ? endingLabel(workflow, ending) : 'Never ends'}</span>
          <span className="finding-tag" data-tone={isOnePersonAlone(crew) ? 'warn' : undefined}>
            {counted(count, PERSON)}
            {!isProved && ' or fewer'}
          </span>
        </summary>
        <p className="soft">
          {route && route.size > 0 && `For example, if ${routePhrase(workflow, route, 4)}. `}
          {isProved ? count > 1 && 'No fewer could, by any route.' : unproved(atLeast)}
        </p>
        <Shares workflow={workflow} plan={plan} />
      </details>
    </li>
  );
}

function Shares({ workflow, plan }: { workflow: Workflow; plan: Plan }) {
  const shares = groupBy([...plan.keys()], (step) => plan.get(step)!);
  return (
    <Capped items={[...shares]} first={4}>
      {([user, steps]) => (
        <li key={user} className="finding-row risk-share">
          <Person workflow={workflow} id={user} />
          <small>
            {listed(
              steps.map((step) => labelIn(workflow.steps, step)),
              4,
            )}
          </small>
        </li>
      )}
    </Capped>
  );
}
