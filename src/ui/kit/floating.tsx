// Stand-ins for Radix's menus and popovers. Those are a tenth of the page's code and none is open
// at first, so they load at the first sign of a user. Until then a stand-in renders nothing.
import {
  cloneElement,
  useEffect,
  useState,
  type ComponentType,
  type HTMLAttributes,
  type ReactElement,
} from 'react';
import { create } from 'zustand';
import type * as Radix from './radix.ts';
import './floating.css';

const useRadix = create<{ radix?: typeof Radix }>(() => ({}));

let onFailure: (error: unknown) => void = reportError;

function load(): void {
  import('./radix.ts').then((radix) => useRadix.setState({ radix }), onFailure);
}

export function loadMenusOnFirstUse(whenFailed: (error: unknown) => void): void {
  onFailure = whenFailed;
  for (const type of ['pointermove', 'keydown', 'focusin'])
    addEventListener(type, load, { once: true, capture: true });
}

function standIn<Props extends object>(pick: (radix: typeof Radix) => ComponentType<Props>) {
  return function StandIn(props: Props) {
    const { radix } = useRadix();
    const isMissing = !radix;
    useEffect(() => void (isMissing && load()), [isMissing]);
    const Part = radix && pick(radix);
    return Part && <Part {...props} />;
  };
}

export const DropdownMenu = {
  Root: standIn((radix) => radix.DropdownMenu.Root),
  Trigger: standIn((radix) => radix.DropdownMenu.Trigger),
  Portal: standIn((radix) => radix.DropdownMenu.Portal),
  Content: standIn((radix) => radix.DropdownMenu.Content),
  Item: standIn((radix) => radix.DropdownMenu.Item),
  Label: standIn((radix) => radix.DropdownMenu.Label),
  Separator: standIn((radix) => radix.DropdownMenu.Separator),
};

export const PopoverParts = {
  Root: standIn((radix) => radix.Popover.Root),
  Trigger: standIn((radix) => radix.Popover.Trigger),
  Anchor: standIn((radix) => radix.Popover.Anchor),
  Portal: standIn((radix) => radix.Popover.Portal),
  Content: standIn((radix) => radix.Popover.Content),
};

/**
 * The button to show in place of a popover, since a list may have hundreds, or of a menu that was
 * mounted before Radix had loaded.
 * It stays until it is used, since swapping it any earlier could take the focus or a click with it.
 */
export function usePlainTrigger(trigger: ReactElement | undefined, popup: 'menu' | 'dialog', open?: boolean) {
  const isLoaded = useRadix(({ radix }) => !!radix);
  const [isNeeded] = useState((!isLoaded || popup === 'dialog') && !!trigger);
  const [wasUsed, setUsed] = useState(false);
  if (isNeeded && open && !wasUsed) setUsed(true);
  const plain = (onUse?: () => void) => {
    const onClick = () => {
      load();
      setUsed(true);
      onUse?.();
    };
    const props = { 'aria-haspopup': popup, 'aria-expanded': false, onClick };
    return cloneElement(trigger as ReactElement<HTMLAttributes<HTMLElement>>, props);
  };
  return { wasUsed, plain: isNeeded && !(wasUsed && isLoaded) ? plain : undefined };
}
