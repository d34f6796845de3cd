import type { Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Workflow } from '../../model/workflow.ts';
import type { ImportSession } from '../../worker/import/import-session.ts';
import type { Importer } from '../../worker/import/importer.ts';
import { applyPatch } from '../../model/edits/patch.ts';

/** What the previews share with the dialog around them. */
export interface Target {
  session: ImportSession;
  /** The workflow that the file goes into. */
  base: Workflow;
  onError: (error: unknown) => void;
  /** Tells the dialog how to get the merged workflow, or that there is none to import just now. */
  onReady: (merged: (() => Promise<Workflow | undefined>) | undefined) => void;
}

export interface Questions<Choices, Answer> {
  defaults: (importer: Remote<Importer>) => Promise<Choices>;
  preview: (importer: Remote<Importer>, choices: Choices) => Promise<Answer>;
}

/** Keeps a preview in step with the choices and the workflow. Only an answer about both as they are now can be imported. */
export function usePreview<Choices, Answer extends { refusal?: unknown; changes?: boolean }>(
  { session, base, onError, onReady }: Target,
  questions: Questions<Choices, Answer>,
) {
  const [choices, setChoices] = useState<Choices>();
  const [shown, setShown] = useState<{ base: Workflow; choices: Choices; answer: Answer }>();

  useEffect(() => {
    let isWanted = true;
    const ask = async (importer: Remote<Importer>) => {
      if (!isWanted) return;
      if (choices === undefined) return setChoices(await questions.defaults(importer));
      const answer = await questions.preview(importer, choices);
      if (!isWanted) return;
      setShown({ base, choices, answer });
      if (answer.changes) onReady(merged);
    };
    const merged = () =>
      session.ask(base, async (importer) => {
        const patch = await importer.result();
        return isWanted && patch ? applyPatch(base, patch) : undefined;
      });
    session.ask(base, ask).catch((error) => isWanted && onError(error));
    return () => {
      isWanted = false;
      onReady(undefined);
    };
  }, [session, base, choices, questions, onError, onReady]);

  return { choices, setChoices, shown, isStale: shown?.base !== base || shown.choices !== choices };
}
