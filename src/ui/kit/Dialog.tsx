import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { IconButton } from './Button.tsx';
import { countAsOpen } from './open-dialogs.ts';
import './floating.css';

interface DialogProps {
  title: string;
  description?: string;
  size?: 'small' | 'medium' | 'wide';
  footer?: ReactNode;
  children: ReactNode;
  onClose: () => void;
}

const isOnToast = ({ target }: Event) => target instanceof Element && !!target.closest('.toasts');

/** Open for as long as it is rendered. Focus starts in its first text field, and returns to where it was. */
export function Dialog({ title, description, size, footer, children, onClose }: DialogProps) {
  const [opener] = useState(document.activeElement);
  const content = useRef<HTMLDivElement>(null);
  useEffect(countAsOpen, []);
  const focus = (element: Element | null | undefined, event: Event) => {
    event.preventDefault();
    if (element instanceof HTMLElement) element.focus();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <div className="scrim">
          {/* Not Radix.Overlay: it locks scrolling with an inline style sheet, which the page's policy forbids. */}
          <Radix.Content
            ref={content}
            className="floating dialog"
            data-size={size}
            {...(!description && { 'aria-describedby': undefined })}
            // One with buttons holds text or choices, which a stray click must not throw away.
            onInteractOutside={(event) => (!!footer || isOnToast(event)) && event.preventDefault()}
            onOpenAutoFocus={(event) =>
              focus(content.current?.querySelector('input.input, textarea') ?? content.current, event)
            }
            onCloseAutoFocus={(event) =>
              focus(document.activeElement === document.body ? opener : null, event)
            }
          >
            <div className="dialog-header">
              <div>
                <Radix.Title>{title}</Radix.Title>
                {description && <Radix.Description className="soft">{description}</Radix.Description>}
              </div>
              <IconButton icon={X} label="Close" onClick={onClose} />
            </div>
            <div className="dialog-body">{children}</div>
            {footer && <div className="dialog-footer">{footer}</div>}
          </Radix.Content>
        </div>
      </Radix.Portal>
    </Radix.Root>
  );
}
