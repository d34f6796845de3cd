import type { TableChoices } from '../../formats/table/choices.ts';
import { GRANT_FIELDS, hasAny, LIMITING_FIELDS, listsPeople } from '../../formats/table/fields.ts';
import type { TableImported } from '../../formats/table/merge-table.ts';
import type { TopicName } from '../../formats/table/merge/merge-notices.ts';
import { Checkbox } from '../kit/fields.tsx';
import { ImportOption } from './parts.tsx';

interface Option {
  key:
    | 'createSteps'
    | 'includeInactive'
    | 'removeLeavers'
    | 'keepGrants'
    | 'replaceGrants'
    | 'reinstate'
    | 'skipHidden';
  label: string;
  hint: string;
  applies: (fields: TableChoices['fields'], says: (topic: TopicName) => boolean) => boolean;
}

const OPTIONS: Option[] = [
  {
    key: 'removeLeavers',
    label: 'Remove people who are not listed',
    hint: 'For a complete staff list.',
    applies: (fields) => listsPeople(fields) && !fields.includes('pin'),
  },
  {
    key: 'createSteps',
    label: 'Create missing steps',
    hint: 'Steps are matched by id or name.',
    applies: (fields) => hasAny(fields, ['steps', 'step-mark', 'pin']),
  },
  {
    key: 'keepGrants',
    label: 'Keep existing grants',
    hint: 'Otherwise the table replaces those of everyone it lists, unless another table gave them.',
    applies: (fields) => hasAny(fields, GRANT_FIELDS),
  },
  {
    key: 'replaceGrants',
    label: 'Replace what other tables gave',
    hint: 'If this table takes the place of the earlier ones.',
    applies: (_, says) => says('keptFromOthers') || says('withdrawnByOne'),
  },
  {
    key: 'includeInactive',
    label: 'Include inactive and expired',
    hint: 'They would count as able to work.',
    applies: (fields) => hasAny(fields, LIMITING_FIELDS),
  },
  {
    key: 'reinstate',
    label: 'Bring back earlier leavers',
    hint: 'If this table is right, and the earlier one is out of date.',
    applies: (_, says) => says('heldBack'),
  },
  {
    key: 'skipHidden',
    label: 'Leave out hidden rows',
    hint: 'Those that the workbook hides or filters out.',
    applies: (_, says) => says('hiddenRows'),
  },
];

interface TableOptionsProps {
  choices: TableChoices;
  /** What the choices come to, unless the table is refused. */
  merged: Omit<TableImported, 'workflow'> | undefined;
  onChange: (change: Partial<TableChoices>) => void;
}

export function TableOptions({ choices, merged, onChange }: TableOptionsProps) {
  const { notices = [], matchOffers = [], unknownWords = [] } = merged ?? {};
  const { activeWords = [], matchBy } = choices;
  const says = (topic: TopicName) => notices.some((notice) => 'topic' in notice && notice.topic === topic);
  const options = OPTIONS.filter(
    ({ key, applies }) => applies(choices.fields, says) || (choices[key] && key !== 'createSteps'),
  );
  if (choices.notPeople) return null;
  return (
    <div className="import-options" role="group" aria-label="Choices">
      {matchBy !== undefined && (
        <Checkbox
          label={`Match people by ${matchOffers.find(({ column }) => column === matchBy)?.label ?? 'another column'}`}
          checked
          onChange={() => onChange({ matchBy: undefined })}
        />
      )}
      {[...new Set([...activeWords, ...unknownWords])].sort().map((word) => (
        <Checkbox
          key={word}
          label={`“${word}” means active`}
          checked={activeWords.includes(word)}
          onChange={(checked) =>
            onChange({
              activeWords: [...activeWords.filter((other) => other !== word), ...(checked ? [word] : [])],
            })
          }
        />
      ))}
      {options.map(({ key, label, hint }) => (
        <ImportOption
          key={key}
          checked={!!choices[key]}
          onChange={(checked) => onChange({ [key]: checked })}
          label={label}
          hint={hint}
        />
      ))}
    </div>
  );
}
