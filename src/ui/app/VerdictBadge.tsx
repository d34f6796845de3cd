import { CircleCheck, CircleDashed, CircleHelp, CircleX, LoaderCircle } from 'lucide-react';
import { useEffect, useLayoutEffect, useState } from 'react';
import { hasControls, isSetUp } from '../../model/queries/set-up.ts';
import type { Workflow } from '../../model/workflow.ts';
import { useAbsence } from '../../state/results/absence.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { mark } from '../../state/document/marks.ts';
import { elapsedMs, keepGoing, stopChecking, useVerdict, type Verdict } from '../../state/results/verdict.ts';
import { Button } from '../kit/Button.tsx';
import { Concerns } from './Concerns.tsx';
import './verdict.css';

const LOOKS = {
  satisfiable: {
    icon: CircleCheck,
    text: 'Satisfiable',
    meaning: 'Every step can be staffed within the rules',
  },
  unsatisfiable: { icon: CircleX, text: 'Unsatisfiable', meaning: 'No choice of people keeps every rule' },
  unknown: {
    icon: CircleHelp,
    text: 'Not decided',
    meaning: 'The check was stopped before it had an answer',
  },
  checking: { icon: LoaderCircle, text: 'Checking…', meaning: 'Looking for a plan' },
  uncontrolled: {
    icon: CircleCheck,
    text: 'Satisfiable',
    meaning: 'Every step can be staffed, but no rule is in force',
  },
  unfinished: {
    icon: CircleDashed,
    text: 'Not set up yet',
    meaning: 'Some steps have nobody who may do them yet',
  },
  empty: { icon: CircleDashed, text: 'No steps yet', meaning: 'There is nothing to staff' },
};

type Look = keyof typeof LOOKS;

const UNTIMED: Look[] = ['empty', 'unfinished', 'checking'];

/** Red is kept for rules that cannot be met, and green for rules that can. */
function lookOf(workflow: Workflow, verdict: Verdict): Look {
  if (workflow.steps.length === 0) return 'empty';
  if (!isSetUp(workflow)) return 'unfinished';
  return verdict === 'satisfiable' && !hasControls(workflow) ? 'uncontrolled' : verdict;
}

const duration = (ms: number) =>
  ms < 999.5 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;

export function VerdictBadge() {
  const { verdict, shown, slow, ms, round } = useVerdict();
  const absent = useAbsence((absence) => absence.absent.length);
  const look = useWorkflow((workflow) => lookOf(workflow, shown));
  const { icon: Icon, text, meaning } = LOOKS[look];

  useLayoutEffect(() => {
    // A task queued from an animation frame runs once that frame is painted.
    if (verdict !== 'checking') requestAnimationFrame(() => setTimeout(() => mark('verdict')));
  }, [verdict, round]);

  return (
    <div className="verdict-area">
      <Concerns />
      <div className="verdict" role="status" data-verdict={verdict} data-look={look} title={meaning}>
        <Icon aria-hidden />
        {text}
        {absent > 0 && ` with ${absent.toLocaleString('en')} absent`}
        {/* Hidden from screen readers, which would otherwise announce every tick. */}
        <span className="verdict-time" aria-hidden>
          {slow ? <Elapsed /> : !UNTIMED.includes(look) && duration(ms)}
        </span>
      </div>
      {(slow || verdict === 'unknown') && (
        <Button onClick={slow ? stopChecking : keepGoing}>{slow ? 'Stop' : 'Keep going'}</Button>
      )}
    </div>
  );
}

function Elapsed() {
  const [ms, setMs] = useState(elapsedMs);
  useEffect(() => {
    const timer = setInterval(() => setMs(elapsedMs()), 100);
    return () => clearInterval(timer);
  }, []);
  return `${(ms / 1000).toFixed(1)} s`;
}
