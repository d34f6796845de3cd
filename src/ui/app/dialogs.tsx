import { lazy, Suspense } from 'react';
import { create } from 'zustand';

const dialogs = {
  library: lazy(() => import('../library/LibraryDialog.tsx')),
  details: lazy(() => import('../library/DetailsDialog.tsx')),
  compare: lazy(() => import('../compare/CompareDialog.tsx')),
  palette: lazy(() => import('../palette/CommandPalette.tsx')),
  shortcuts: lazy(() => import('../palette/ShortcutSheet.tsx')),
};

const useDialog = create<{ name?: keyof typeof dialogs }>(() => ({}));

export const showDialog = (name: keyof typeof dialogs): void => useDialog.setState({ name });
const close = () => useDialog.setState({ name: undefined });

export function Dialogs() {
  const { name } = useDialog();
  const Shown = name && dialogs[name];
  return <Suspense>{Shown && <Shown onClose={close} />}</Suspense>;
}
