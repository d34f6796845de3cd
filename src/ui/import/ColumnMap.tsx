import { useState } from 'react';
import { columnLabel } from '../../formats/table/sheet.ts';
import { Button } from '../kit/Button.tsx';
import { Select } from '../kit/fields.tsx';
import { optionsOf } from './options.ts';

const COLUMNS_AT_A_TIME = 40;
const LONGEST_SAMPLE = 200;

interface ColumnMapProps<Field extends string> {
  /** What a column can mean, in words. One that is not used is `ignore`. */
  meanings: Record<Field, string>;
  headings: string[];
  rows: string[][];
  fields: Field[];
  onChange: (column: number, field: Field) => void;
}

/** The first rows, with each column's meaning to be chosen above it. */
export function ColumnMap<Field extends string>(props: ColumnMapProps<Field>) {
  const { meanings, headings, rows, fields, onChange } = props;
  const options = optionsOf(meanings);
  // The columns in use come first, and then stay put under the user's hand.
  const [order] = useState(() =>
    [...fields.keys()].sort((a, b) => Number(fields[a] === 'ignore') - Number(fields[b] === 'ignore')),
  );
  const [shownCount, setShownCount] = useState(COLUMNS_AT_A_TIME);
  const columns = order.slice(0, shownCount);
  return (
    <div className="import-columns">
      <table aria-label="Columns and their meanings">
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col" data-unused={fields[column] === 'ignore' || undefined}>
                <Select
                  label={columnLabel(headings, column)}
                  title={columnLabel(headings, column)}
                  value={fields[column]}
                  options={options}
                  onChange={(field) => onChange(column, field)}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>
              {columns.map((column) => (
                <td key={column} className="truncate" data-unused={fields[column] === 'ignore' || undefined}>
                  {row[column]?.slice(0, LONGEST_SAMPLE)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {shownCount < order.length && (
        <Button onClick={() => setShownCount(shownCount + COLUMNS_AT_A_TIME)}>More columns</Button>
      )}
    </div>
  );
}
