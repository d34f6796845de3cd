import { proxy } from 'comlink';
import { CircleX } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import type { LogPreview } from '../../formats/log/reader.ts';
import { LOG_FIELDS, type LogColumns, type LogField } from '../../model/logs/event-log.ts';
import { getWorkflow } from '../../state/document/document.ts';
import { showLog } from '../../state/results/log-audit.ts';
import { messageOf } from '../../state/view/toasts.ts';
import { openLogSession, type LogSession } from '../../worker/log/log-session.ts';
import { Working } from '../import/parts.tsx';
import { Button } from '../kit/Button.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { Select } from '../kit/fields.tsx';
import '../findings/findings.css';
import '../import/import.css';

const LABELS: Record<LogField, string> = {
  case: 'Case',
  activity: 'Activity',
  person: 'Person',
  time: 'Time',
  lifecycle: 'Lifecycle',
};

export default function ReadLogDialog({ file, onClose }: { file: File; onClose: () => void }) {
  const [sheet, setSheet] = useState<string>();
  const [preview, setPreview] = useState<LogPreview>();
  const [failure, setFailure] = useState<string>();
  const [progress, setProgress] = useState<number>();
  /** The worker that is at work for this dialog. Closing it is what stops the work. */
  const busy = useRef<LogSession>(undefined);
  const stop = () => {
    busy.current?.close();
    busy.current = undefined;
    setProgress(undefined);
  };
  const fail = (session: LogSession, error: unknown) => {
    if (session !== busy.current) return;
    stop();
    setFailure(messageOf(error));
  };

  useEffect(() => {
    const session = (busy.current = openLogSession());
    session
      .ask(getWorkflow(), (auditor) => auditor.preview(file, { sheet }))
      .then(setPreview, (error) => fail(session, error));
    return stop;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `fail` and `stop` use only a ref and setters.
  }, [file, sheet]);

  async function read({ columns, sheets }: LogPreview): Promise<void> {
    stop();
    const session = (busy.current = openLogSession());
    setFailure(undefined);
    setProgress(0);
    try {
      const choices = { columns, sheet: sheets?.chosen };
      const onProgress = proxy((done: number) => void (session === busy.current && setProgress(done)));
      const names = await session.call((auditor) => auditor.read(file, choices, onProgress));
      busy.current = undefined;
      onClose();
      showLog({ ...names, name: file.name, session });
    } catch (error) {
      fail(session, error);
    }
  }

  const isComplete =
    preview?.columns.activity && preview.columns.person && (preview.columns.case || preview.format === 'xes');
  const footer =
    progress !== undefined ? (
      <Button key="stop" onClick={stop}>
        Stop
      </Button>
    ) : (
      <>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="primary" disabled={!isComplete} onClick={() => void read(preview!)}>
          Check the log
        </Button>
      </>
    );
  return (
    <Dialog
      title={`Check ${file.name}`}
      description="What happened is held against the workflow’s rules and permissions. The log is not stored."
      size="wide"
      footer={footer}
      onClose={onClose}
    >
      {failure && (
        <div className="callout" data-tone="bad">
          <CircleX aria-hidden />
          <p role="alert">
            <strong>This log cannot be read.</strong> {failure.replace(/^./, (first) => first.toUpperCase())}.
          </p>
        </div>
      )}
      {progress !== undefined || !(preview ?? failure) ? (
        <Working label="Reading the log" done={progress} />
      ) : (
        preview && (
          <Columns
            preview={preview}
            onChange={(columns) => setPreview({ ...preview, columns })}
            onSheet={(name) => {
              setPreview(undefined);
              setSheet(name);
            }}
          />
        )
      )}
    </Dialog>
  );
}

interface ColumnsProps {
  preview: LogPreview;
  onChange: (columns: LogColumns) => void;
  onSheet: (name: string) => void;
}

function Columns({ preview: { format, headings, rows, columns, sheets }, onChange, onSheet }: ColumnsProps) {
  const asOptions = (names: string[]) => [...new Set(names)].map((name) => ({ value: name, label: name }));
  const unset = (field: LogField) =>
    field === 'time' || field === 'lifecycle'
      ? 'None'
      : field === 'case' && format === 'xes'
        ? 'Each trace'
        : 'Choose…';
  return (
    <>
      {sheets && sheets.names.length > 1 && (
        <div className="import-layout">
          <Select label="Sheet" value={sheets.chosen} options={asOptions(sheets.names)} onChange={onSheet} />
        </div>
      )}
      <div className="import-columns">
        <table aria-label="The first events">
          <thead>
            <tr>
              {LOG_FIELDS.map((field) => (
                <th key={field} scope="col" data-unused={!columns[field] || undefined}>
                  <Select
                    label={LABELS[field]}
                    value={columns[field]}
                    options={[{ value: '', label: unset(field) }, ...asOptions(headings)]}
                    onChange={(column) => onChange({ ...columns, [field]: column })}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={i}>
                {LOG_FIELDS.map((field) => (
                  <td key={field} className="truncate">
                    {row[headings.indexOf(columns[field])]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="soft">
        An event counts if it has a person, and its lifecycle is “complete” or empty. Activities are matched
        to steps by id or name; you can correct that, and mark system accounts, once the log is read.
      </p>
    </>
  );
}
