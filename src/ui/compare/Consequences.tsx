import { CircleHelp, Equal, ShieldOff, TrendingDown, TrendingUp } from 'lucide-react';
import { WEAKENED } from '../../analysis/compare/headings.ts';
import { Capped } from '../findings/parts.tsx';
import { AbsencesIgnored } from '../shared/AbsencesIgnored.tsx';
import type { ComparisonState } from './use-comparison.ts';
import './compare.css';

const TRENDS = {
  worse: [TrendingDown, 'Worse'],
  better: [TrendingUp, 'Better'],
  same: [Equal, 'No change'],
  unknown: [CircleHelp, 'Not known'],
} as const;

/** The weakened controls, and then what becomes of the verdict and the risks. */
export function Consequences({ comparison, isRunning, failure }: ComparisonState) {
  const weakened = comparison?.differences.filter(({ weakens }) => weakens) ?? [];
  const consequences =
    comparison?.consequences.filter(({ trend }) => !isRunning || trend !== 'unknown') ?? [];
  return (
    <>
      {weakened.length > 0 && (
        <section className="callout compare-weakened" data-tone="bad" aria-label={WEAKENED}>
          <ShieldOff aria-hidden />
          <strong>{WEAKENED}</strong>
          <Capped items={[...weakened.entries()]}>
            {([i, { sentence }]) => <li key={i}>{sentence}</li>}
          </Capped>
        </section>
      )}
      <section className="compare-section" aria-label="Consequences" aria-busy={isRunning}>
        <h3>Consequences</h3>
        <ul className="compare-consequences">
          {consequences.map(({ trend, sentence }, i) => {
            const [Icon, label] = TRENDS[trend];
            return (
              <li key={i} data-trend={trend}>
                <Icon role="img" aria-label={label} />
                {sentence}
              </li>
            );
          })}
        </ul>
        <AbsencesIgnored />
        {isRunning && <p className="soft">Working out what follows…</p>}
        {failure && <p role="alert">The comparison failed: {failure}</p>}
      </section>
    </>
  );
}
