import { counted } from '../../model/text/sentences.ts';
import { useLog } from '../../state/results/log.ts';
import './log-count.css';

/** What the open event log holds against a rule or a step, on its corner in the diagram. */
export function LogCount({ of, id }: { of: 'rules' | 'steps'; id: string }) {
  const count = useLog(({ counts }) => counts?.[of].get(id));
  if (!count) return null;
  const label = `${counted(count, of === 'rules' ? 'violation' : 'finding')} in the log`;
  return (
    <span className="log-count" role="img" aria-label={label} title={label}>
      {count.toLocaleString('en')}
    </span>
  );
}
