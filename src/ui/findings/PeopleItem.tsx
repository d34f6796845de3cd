import type { ReactNode } from 'react';
import type { Preview } from '../../state/view/spotlight.ts';
import { select } from '../../state/view/view.ts';
import { usePreviewing } from './use-previewing.ts';

interface PeopleItemProps {
  users: readonly string[];
  preview: Preview;
  children: ReactNode;
}

/** A row about some people. Pointing at it shows `preview` on the canvas, and a click selects them. */
export function PeopleItem({ users, preview, children }: PeopleItemProps) {
  const previewing = usePreviewing(() => preview);
  return (
    <li>
      <button
        type="button"
        className="finding-row"
        title="Select these people"
        onClick={() => select({ people: users })}
        {...previewing}
      >
        {children}
      </button>
    </li>
  );
}
