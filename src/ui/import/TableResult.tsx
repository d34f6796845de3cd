import type { ReactNode } from 'react';
import type { Notice } from '../../formats/shared/imported.ts';
import type { TableImported } from '../../formats/table/merge-table.ts';
import type { Finding, TopicName } from '../../formats/table/merge/merge-notices.ts';
import { counted, PERSON } from '../../model/text/sentences.ts';
import { Notices } from './parts.tsx';

const TILES: [label: string, topics: TopicName[]][] = [
  ['Joiners', ['joiners']],
  ['Movers', ['movers']],
  ['Leavers', ['removed', 'absent']],
  [
    'Left out',
    [
      'inactive',
      'heldBack',
      'expired',
      'notBegun',
      'withdrawn',
      'skipped',
      'noId',
      'notPeople',
      'unmatchedSteps',
    ],
  ],
];

const isAbout = (notice: Notice, topics: TopicName[]): notice is Finding =>
  topics.includes((notice as Finding).topic);

export function TableResult({
  notices,
  read,
  changes,
  children,
}: Omit<TableImported, 'workflow'> & { changes: boolean; children?: ReactNode }) {
  const total = (topics: TopicName[]) =>
    notices.filter((notice) => isAbout(notice, topics)).reduce((sum, { count }) => sum + count, 0);
  const warnings = notices.filter(({ severity }) => severity === 'warning').length;
  const understood = [
    read.people > 0 || read.roles === 0 ? counted(read.people, PERSON) : '',
    read.roles > 0 ? counted(read.roles, 'role') : '',
    read.levels.join(' › '),
  ];
  return (
    <>
      <p role="status" className="import-summary">
        <strong>{understood.filter(Boolean).join(' · ')}</strong>
        {!changes && <span className="soft"> Importing would change nothing.</span>}
        {warnings > 0 && <span className="import-warnings">{counted(warnings, 'warning')}</span>}
      </p>
      <dl className="import-tiles">
        {TILES.map(([label, topics]) => (
          <div key={label} data-zero={total(topics) === 0 || undefined}>
            <dt>{label}</dt>
            <dd>{total(topics).toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      <div className="import-remedies">{children}</div>
      <Notices notices={notices} opens={(notice) => isAbout(notice, ['joiners', 'movers', 'namesakes'])} />
    </>
  );
}
