import type { Popover as Parts } from 'radix-ui';
import type { ReactElement } from 'react';
import { PopoverParts as Radix, usePlainTrigger } from './floating.tsx';

interface PopoverProps extends Parts.PopoverContentProps {
  label: string;
  /** The button that opens it; or give `at`, a point in the window, and control `open` yourself. */
  trigger?: ReactElement;
  at?: { x: number; y: number };
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
}

/** Radix hands the focus back a task after closing. On a busy page the keyboard may have moved on by then. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

export function Popover({
  label,
  trigger,
  at,
  open,
  onOpenChange,
  className = '',
  ...content
}: PopoverProps) {
  const { plain, wasUsed } = usePlainTrigger(trigger, 'dialog', open);
  if (plain) return plain(() => onOpenChange?.(true));
  return (
    <Radix.Root defaultOpen={wasUsed} open={open} onOpenChange={onOpenChange}>
      {trigger && <Radix.Trigger asChild>{trigger}</Radix.Trigger>}
      {at && (
        <Radix.Anchor virtualRef={{ current: { getBoundingClientRect: () => new DOMRect(at.x, at.y) } }} />
      )}
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          className={`floating popover ${className}`}
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
          {...content}
        />
      </Radix.Portal>
    </Radix.Root>
  );
}
