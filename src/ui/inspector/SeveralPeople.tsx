import { Users } from 'lucide-react';
import { roomBelow } from '../../diagram/next-place.ts';
import { needSeveralPeople } from '../../model/edits/several-people.ts';
import { moveItems } from '../../model/edits/steps.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { toastWithUndo } from '../../state/document/document.ts';
import { select } from '../../state/view/view.ts';
import { editDiagram } from '../canvas/positions.ts';
import { Button } from '../kit/Button.tsx';
import { Menu, MenuItem, MenuLabel } from '../kit/Menu.tsx';

const COUNTS = [2, 3, 4, 5, 6];

export function SeveralPeople({ id }: { id: string }) {
  return (
    <div className="tokens">
      <Menu trigger={<Button icon={Users}>Needs several people</Button>}>
        <MenuLabel>A copy of the step for each, kept apart by a rule</MenuLabel>
        {COUNTS.map((count) => (
          <MenuItem key={count} onSelect={() => makeSeveral(id, count)}>
            {counted(count, PERSON)}
          </MenuItem>
        ))}
      </Menu>
    </div>
  );
}

function makeSeveral(id: string, count: number): void {
  const made = editDiagram('Need several people', (workflow) => {
    const several = needSeveralPeople(workflow, id, count);
    const stacked = several.steps.slice(1).reduce((placed, copy, i) => {
      const room = roomBelow(placed, several.steps[i]);
      return moveItems(room.workflow, { steps: new Map([[copy, room.place]]) });
    }, several.workflow);
    return { ...several, workflow: stacked };
  });
  if (!made) return;
  select({ steps: made.steps });
  const { repeated, notRepeated } = made;
  toastWithUndo(
    [
      `The step now needs ${counted(count, PERSON)}, all different.`,
      repeated.length > 0 && `Each keeps its ${counted(repeated.length, 'separation rule')}.`,
      notRepeated.length > 0 && `Only the first keeps its ${counted(notRepeated.length, 'other rule')}.`,
    ]
      .filter(Boolean)
      .join(' '),
  );
}
