import { create } from 'zustand';

export interface ImportRequest {
  id: number;
  file: File;
  /** How many more files wait behind this one. */
  waiting: number;
  onClose: () => void;
}

/** The dialogs before and after a preview. */
export type ImportDialogName = 'paste' | 'roles' | 'doubts' | 'leavers';

let lastId = 0;

export const useImport = create<{ request?: ImportRequest; dialog?: ImportDialogName }>(() => ({}));

/** Shows the preview of a table or BPMN model. Resolves once it has been imported or dismissed. */
export const previewImport = (file: File, waiting: number): Promise<void> =>
  new Promise((resolve) => {
    const onClose = () => {
      useImport.setState({ request: undefined });
      resolve();
    };
    useImport.setState({ request: { id: ++lastId, file, waiting, onClose } });
  });

export const showImportDialog = (dialog: ImportDialogName | undefined): void =>
  useImport.setState({ dialog });

export const pastedCells = (text: string): File => new File([text], 'pasted cells');
