import { type ComponentProps, useEffect, useState } from 'react';
import { Select } from '../kit/fields.tsx';
import { Working } from './parts.tsx';
import { RulesPreview } from './RulesPreview.tsx';
import { TablePreview } from './TablePreview.tsx';

const CONTENTS = [
  { value: 'people', label: 'People or grants' },
  { value: 'rules', label: 'Rules' },
] as const;

/** Guesses which of the two a table holds, and lets the user say otherwise. */
export function TableOrRulesPreview({ children, ...props }: ComponentProps<typeof TablePreview>) {
  const { session, base, onError } = props.target;
  const [holds, setHolds] = useState<'people' | 'rules'>();
  useEffect(() => {
    if (holds) return;
    let isWanted = true;
    session
      .ask(base, (importer) => importer.holdsRules())
      .then(
        (holdsRules) => isWanted && setHolds(holdsRules ? 'rules' : 'people'),
        (error) => isWanted && onError(error),
      );
    return () => void (isWanted = false);
  }, [holds, session, base, onError]);
  if (!holds) return <Working label="Working out what will change" />;
  const Preview = holds === 'rules' ? RulesPreview : TablePreview;
  return (
    <Preview {...props}>
      <Select label="The table holds" value={holds} options={CONTENTS} onChange={setHolds} />
      {children}
    </Preview>
  );
}
