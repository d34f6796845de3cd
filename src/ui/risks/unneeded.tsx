// What the workflow has and does not need: permissions that no plan uses, and rules that add nothing.
import type { ImpliedRule } from '../../analysis/risks/implied-rules.ts';
import type { UnusableGrant } from '../../analysis/risks/risks.ts';
import { impliedKind, impliedSentence } from '../../analysis/text/wording.ts';
import { byId } from '../../model/queries/lookup.ts';
import { hasControls } from '../../model/queries/set-up.ts';
import { someNames } from '../../model/text/access.ts';
import { groupImplied, NOTHING_IMPLIED } from '../../model/text/implied-rules.ts';
import { counted } from '../../model/text/sentences.ts';
import { labelOf, type Workflow } from '../../model/workflow.ts';
import { Capped, RuleItem } from '../findings/parts.tsx';
import { PeopleItem } from '../findings/PeopleItem.tsx';
import { Risk, type RiskProps } from './Risk.tsx';

export function UnusableGrants(props: RiskProps<UnusableGrant[]>) {
  const { value: grants, finished } = props.finding;
  const count = grants.reduce((sum, { users }) => sum + users.length, 0);
  const isClean = finished && count === 0;
  return (
    <Risk
      {...props}
      title="Unusable permissions"
      figure={isClean ? 'None' : count.toLocaleString('en')}
      tone={isClean ? 'good' : undefined}
    >
      <p className="soft" hidden={!finished && count === 0}>
        {isClean
          ? 'Every permission is used by some valid plan.'
          : 'These people are authorised for a step that no valid plan gives them.'}
      </p>
      <Capped items={grants}>
        {(grant) => <GrantItem key={grant.step} workflow={props.workflow} {...grant} />}
      </Capped>
    </Risk>
  );
}

function GrantItem({ workflow, step, users }: UnusableGrant & { workflow: Workflow }) {
  const item = byId(workflow.steps).get(step)!;
  return (
    <PeopleItem users={users} preview={{ steps: [step] }}>
      {labelOf(item)}
      {item.pinned !== undefined && <span className="soft"> (pinned)</span>}
      <small>{someNames(workflow, users)}</small>
    </PeopleItem>
  );
}

export function ImpliedRules(props: RiskProps<ImpliedRule[]>) {
  const { workflow, finding } = props;
  if (!hasControls(workflow)) return null;
  const groups = groupImplied(finding.value, (rule) => impliedKind(workflow, rule));
  if (groups.length === 0) {
    return (
      <Risk {...props} title="Implied rules" figure="None" tone="good">
        {finding.finished && <p className="soft">{NOTHING_IMPLIED}</p>}
      </Risk>
    );
  }
  return groups.map(({ kind, title, advice, rules }) => (
    <Risk key={kind} {...props} title={title} figure={counted(rules.length, 'rule')}>
      <p className="soft">{advice}</p>
      <Capped items={rules} first={4}>
        {(rule) => (
          <RuleItem
            key={rule.constraint}
            workflow={workflow}
            id={rule.constraint}
            detail={impliedSentence(workflow, rule)}
          />
        )}
      </Capped>
    </Risk>
  ));
}
