import { useCommands } from '../../state/view/commands.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { Shortcut } from '../kit/Shortcut.tsx';
import { inGroups } from './groups.ts';
import './palette.css';

export default function ShortcutSheet({ onClose }: { onClose: () => void }) {
  const commands = useCommands((state) => state.commands).filter(({ keys }) => keys);
  return (
    <Dialog title="Keyboard shortcuts" size="wide" onClose={onClose}>
      {/* Focusable, so that the keyboard can scroll it. */}
      <div className="shortcut-sheet" tabIndex={0} role="group" aria-label="Shortcuts">
        {inGroups(commands).map(({ group, members }) => (
          <section key={group}>
            <h3 className="section-title">{group}</h3>
            <dl>
              {members.map(({ title, keys }) => (
                <div key={title}>
                  <dt>{title}</dt>
                  <dd>
                    <Shortcut keys={keys![0]} />
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
