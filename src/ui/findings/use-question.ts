import { useEffect, useState } from 'react';
import { Background, type AnalysisName, type Question } from '../../state/results/background.ts';
import { useAnswer } from './use-answer.ts';

/** Asks the analyst for as long as the component is shown, whatever the verdict. The question is read once. */
export function useQuestion<Name extends AnalysisName>(name: Name, question: Question<Name>) {
  const [work] = useState(() => new Background(name, question, ['satisfiable', 'unsatisfiable', 'unknown']));
  useEffect(() => {
    const unwatch = work.watch();
    return () => {
      unwatch();
      work.cancel();
    };
  }, [work]);
  return { work, ...useAnswer(work.store) };
}
