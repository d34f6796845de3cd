import { Users } from 'lucide-react';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { makeSeveral } from '../canvas/drawing.ts';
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
