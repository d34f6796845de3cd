import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { emptyRoles } from '../../model/queries/empty-roles.ts';
import { hasControls, stepsToSetUp } from '../../model/queries/set-up.ts';
import { counted, listed, PERSON } from '../../model/text/sentences.ts';
import { isEnabled, labelOf, type Step, type Workflow } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { select, showTab } from '../../state/view/view.ts';
import { Capped } from '../findings/parts.tsx';
import { showImportDialog } from '../import/store.ts';
import { Button } from '../kit/Button.tsx';
import { startAdding } from '../people/panel-state.ts';
import './set-up.css';

/** What is left to do before the verdict means anything. A half-built workflow is no failure, so nothing here is red. */
export default function SetUp() {
  const workflow = useWorkflow();
  const { steps, users, constraints } = workflow;
  const open = stepsToSetUp(workflow);
  const empty = emptyRoles(workflow);
  const canGrant = steps.length > 0 && users.length > 0;
  return (
    <section className="set-up" aria-label="Left to set up">
      <h3>Left to set up</h3>
      <p className="soft">The plan appears here once every step has someone who may do it.</p>
      <ol>
        <Task title="Draw the steps" done={steps.length > 0 && counted(steps.length, 'step')}>
          <p className="soft">Double-click the diagram, paste a list of steps, or import a BPMN model.</p>
        </Task>
        <Task title="Add the people" done={users.length > 0 && counted(users.length, PERSON)}>
          <p className="soft">Type or paste their names, or import a staff list.</p>
          <Button onClick={() => startAdding('person')}>Add people</Button>
        </Task>
        <Task title="Say who may do each step" done={false}>
          {canGrant && (
            <>
              {empty.length > 0 && (
                <>
                  <p className="soft">
                    {empty.length === 1 ? 'The role' : 'The roles'} {listed(empty.map(labelOf), 5)}{' '}
                    {empty.length === 1 ? 'is' : 'are'} empty.
                  </p>
                  <Button variant="primary" onClick={() => showImportDialog('roles')}>
                    Match roles…
                  </Button>
                </>
              )}
              <p className="soft">
                Nobody may do {open.length === 1 ? 'this step' : `these ${open.length} steps`} yet:
              </p>
              <Capped items={open} first={5} className="set-up-steps">
                {(step) => <OpenStep key={step.id} workflow={workflow} step={step} />}
              </Capped>
              <Button onClick={() => showTab('permissions')}>Open Permissions</Button>
            </>
          )}
        </Task>
        <Task
          title="Add the controls"
          done={hasControls(workflow) && counted(constraints.filter(isEnabled).length, 'rule')}
        >
          {steps.length > 1 && <p className="soft">Drag from one step to another, and choose a rule.</p>}
        </Task>
      </ol>
    </section>
  );
}

/** `done` says what there is, once there is something. Until then `children` say how. */
function Task({ title, done, children }: { title: string; done: string | false; children: ReactNode }) {
  const Icon = done ? CircleCheck : Circle;
  return (
    <li className="set-up-task" data-done={!!done || undefined}>
      <Icon role="img" aria-label={done ? 'Done' : 'To do'} />
      <strong>
        {title}
        {done && <span className="soft"> · {done}</span>}
      </strong>
      {!done && children}
    </li>
  );
}

function OpenStep({ workflow: { roles }, step }: { workflow: Workflow; step: Step }) {
  const granted = roles.filter((role) => role.steps?.includes(step.id));
  return (
    <li>
      <button type="button" className="finding-row" onClick={() => select({ steps: [step.id] })}>
        {labelOf(step)}
        {granted.length > 0 && (
          <small>
            {listed(granted.map(labelOf), 3)} {granted.length === 1 ? 'has' : 'have'} no members
          </small>
        )}
      </button>
    </li>
  );
}
