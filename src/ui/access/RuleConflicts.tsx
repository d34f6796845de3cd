import { ChevronRight } from 'lucide-react';
import { useMemo, useState } from 'react';
import { causesOf, type ConflictCause, type ConflictCount } from '../../model/access/causes.ts';
import { conflictingRoles, isBreach, type Controls, type Separation } from '../../model/access/conflicts.ts';
import { labelIn } from '../../model/queries/lookup.ts';
import { causePhrase, someNames, stepNames, togetherPhrase } from '../../model/text/access.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { select } from '../../state/view/view.ts';
import { Capped } from '../findings/parts.tsx';
import { usePreviewing } from '../findings/use-previewing.ts';
import { Button } from '../kit/Button.tsx';
import { AcceptDialog } from './AcceptDialog.tsx';
import { StaticSwitch } from './StaticSwitch.tsx';

interface RuleProps {
  controls: Controls;
  rule: Separation;
}

/** One separation, which opens to show who holds both sides and why. */
export function RuleConflicts({ controls, rule, people, breaches }: RuleProps & ConflictCount) {
  const [isOpen, setOpen] = useState(breaches > 0);
  const previewing = usePreviewing(() => ({ rules: [rule.id], steps: rule.steps }));
  return (
    <li className="access-rule">
      <button
        type="button"
        className="finding-row"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        {...previewing}
      >
        <ChevronRight aria-hidden />
        <span>{stepNames(controls, rule.steps, 4)}</span>
        <span className="finding-tag" data-tone={breaches > 0 ? 'bad' : undefined}>
          {breaches > 0 ? counted(breaches, 'breach') : people > 0 ? counted(people, PERSON) : 'Roles only'}
        </span>
      </button>
      {isOpen && <Causes controls={controls} rule={rule} />}
    </li>
  );
}

function Causes({ controls, rule }: RuleProps) {
  const causes = useMemo(() => causesOf(controls, rule), [controls, rule]);
  const [accepting, setAccepting] = useState<string[]>();
  return (
    <div className="access-causes">
      <Capped items={conflictingRoles(controls, rule)} first={3}>
        {({ role, steps }) => (
          <li key={role} className="finding-row">
            The role {labelIn(controls.roles, role)}
            <small>Conflicts by itself: it brings {togetherPhrase(controls, steps)}</small>
          </li>
        )}
      </Capped>
      <Capped items={causes} first={4}>
        {(cause) => (
          <Cause
            key={cause.users[0]}
            controls={controls}
            cause={cause}
            onAccept={() => setAccepting(cause.users)}
          />
        )}
      </Capped>
      <StaticSwitch rule={rule} />
      {accepting && <AcceptDialog rule={rule} users={accepting} onClose={() => setAccepting(undefined)} />}
    </div>
  );
}

function Cause({
  controls,
  cause,
  onAccept,
}: {
  controls: Controls;
  cause: ConflictCause;
  onAccept: () => void;
}) {
  const names = someNames(controls, cause.users);
  return (
    <li className="access-cause">
      <button
        type="button"
        className="finding-row"
        title="Select these people"
        onClick={() => select({ people: cause.users })}
      >
        {names}
        <small>{causePhrase(controls, cause.held)}</small>
      </button>
      {cause.accepted && <span className="finding-tag">Accepted</span>}
      {isBreach(cause) && (
        <Button variant="ghost" aria-label={`Accept ${names}`} onClick={onAccept}>
          Accept…
        </Button>
      )}
    </li>
  );
}
