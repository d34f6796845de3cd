import { Grid3x3 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { labelOf } from '../../model/workflow.ts';
import { useWorkflow } from '../../state/document/document.ts';
import { EmptyState } from '../kit/EmptyState.tsx';
import { SearchField } from '../kit/fields.tsx';
import { search } from '../kit/search.ts';
import { useIsPhone } from '../kit/use-is-phone.ts';
import { MatrixGrid } from './MatrixGrid.tsx';
import './rule-matrix.css';

/** `query` filters the rows. */
export function RuleMatrix({ query }: { query: string }) {
  const steps = useWorkflow((workflow) => workflow.steps);
  const isPhone = useIsPhone();
  const [columnQuery, setColumnQuery] = useState('');
  const rows = useMemo(() => search(steps, query, labelOf), [steps, query]);
  const columns = useMemo(() => search(steps, columnQuery, labelOf), [steps, columnQuery]);
  if (steps.length < 2) {
    return (
      <EmptyState icon={Grid3x3} title="No pairs of steps yet">
        Add two steps to the diagram, or import your matrix of duties.
      </EmptyState>
    );
  }
  return (
    <div className="matrix-frame" data-narrow={isPhone || undefined}>
      <SearchField
        className="matrix-corner"
        label="Filter columns"
        placeholder={isPhone ? 'Columns' : 'Filter columns'}
        value={columnQuery}
        onChange={setColumnQuery}
      />
      {rows.length > 0 && columns.length > 0 ? (
        <MatrixGrid steps={steps} rows={rows} columns={columns} />
      ) : (
        <EmptyState title="No step matches">Try fewer words.</EmptyState>
      )}
    </div>
  );
}
