// Costly drawing waits for a quick verdict, which it would otherwise hold up.
import { useEffect, useState } from 'react';
import { useVerdict } from '../../state/results/verdict.ts';
import { afterFrame } from '../kit/after-frame.ts';

function isAwaited(): boolean {
  const { verdict, slow } = useVerdict.getState();
  return verdict === 'checking' && !slow;
}

/** Runs `work` once the verdict has been painted, or the check has turned slow. */
export function afterVerdict(work: () => void): void {
  if (!isAwaited()) return afterFrame(work);
  const unsubscribe = useVerdict.subscribe(() => {
    if (isAwaited()) return;
    unsubscribe();
    afterFrame(work);
  });
}

/** Follows `value` at least a frame behind. */
export function useAfterVerdict<Value>(value: Value): Value {
  const [behind, setBehind] = useState(value);
  useEffect(() => afterVerdict(() => setBehind(value)), [value]);
  return behind;
}
