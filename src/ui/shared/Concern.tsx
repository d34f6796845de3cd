import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import './concern.css';

interface ConcernProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  /** `bad` is for a control that is broken now. */
  tone?: 'warn' | 'bad';
  /** The concern in a whole sentence. */
  title: string;
  /** Two or three words, such as "3 breaches". */
  children: string;
}

/** Something that should worry the reader whatever the verdict. A click, or a Popover around it, leads to the details. */
export function Concern({ icon: Icon, tone = 'warn', children, ...button }: ConcernProps) {
  return (
    <button type="button" className="concern" data-tone={tone} {...button}>
      <Icon aria-hidden />
      {children}
    </button>
  );
}
