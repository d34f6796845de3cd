import { Circle, CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { emptyRoles } from '../../model/queries/empty-roles.ts';
import { hasControls, stepsToSetUp } from '../../model/queries/set-up.ts';
import { counted, listed, PERSON } from '../../model/text/sentences.ts';
import { isEnabled, labelOf, type Workflow } from '../../model/workflow.ts';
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
          {steps.length > 0 && users.length > 0 && <MissingGrants workflow={workflow} />}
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

/** A step whose role is empty is mended with the role, so only the others are listed one by one. */
function MissingGrants({ workflow }: { workflow: Workflow }) {
  const open = stepsToSetUp(workflow);
  const empty = emptyRoles(workflow).filter(({ steps }) => open.some(({ id }) => steps!.includes(id)));
  const ungranted = open.filter(({ id }) => !empty.some(({ steps }) => steps!.includes(id)));
  return (
    <>
      {empty.length > 0 && (
        <>
          <p className="soft">
            {empty.length === 1 ? 'The role' : 'The roles'} {listed(empty.map(labelOf), 5)}{' '}
            {empty.length === 1 ? 'is' : 'are'} empty, which leaves{' '}
            {counted(open.length - ungranted.length, 'step')} with nobody.
          </p>
          <Button variant="primary" onClick={() => showImportDialog('roles')}>
            Match roles…
          </Button>
        </>
      )}
      {ungranted.length > 0 && (
        <>
          <p className="soft">
            Nobody may do {ungranted.length === 1 ? 'this step' : `these ${ungranted.length} steps`} yet:
          </p>
          <Capped items={ungranted} first={5} className="set-up-steps">
            {(step) => (
              <li key={step.id}>
                <button type="button" className="finding-row" onClick={() => select({ steps: [step.id] })}>
                  {labelOf(step)}
                </button>
              </li>
            )}
          </Capped>
          <Button onClick={() => showTab('permissions')}>Open Permissions</Button>
        </>
      )}
    </>
  );
}
