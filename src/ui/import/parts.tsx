import { ChevronRight, CircleX, Info, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Notice } from '../../formats/shared/imported.ts';
import { Checkbox, Select } from '../kit/fields.tsx';
import './result.css';

export function Working({ label, done }: { label: string; done?: number }) {
  return (
    <label className="import-working soft">
      {label}…
      <progress value={done} />
    </label>
  );
}

interface SheetProps {
  sheets: { name: string }[];
  sheet: number;
  onChange: (hints: { sheet: number }) => void;
}

/** Nothing, for a file with one sheet. */
export function SheetSelect({ sheets, sheet, onChange }: SheetProps) {
  if (sheets.length < 2) return null;
  return (
    <Select
      label="Sheet"
      value={String(sheet)}
      options={sheets.map(({ name }, i) => ({ value: String(i), label: name }))}
      onChange={(value) => onChange({ sheet: Number(value) })}
    />
  );
}

interface OptionProps {
  label: string;
  hint: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function ImportOption({ label, hint, ...state }: OptionProps) {
  return (
    <Checkbox
      label={
        <>
          {label} <small className="soft">{hint}</small>
        </>
      }
      {...state}
    />
  );
}

/** The last preview stays in view, faded, while the next is worked out. */
export function PreviewResult({ isStale, children }: { isStale: boolean; children: ReactNode }) {
  return (
    <section className="import-result" aria-label="What will change" aria-busy={isStale}>
      {isStale && <progress aria-label="Working out what will change" />}
      {children}
    </section>
  );
}

export function RefusalBox({
  message,
  details,
  children,
}: {
  message: string;
  details?: string[];
  children?: ReactNode;
}) {
  return (
    <div className="import-refusal">
      <CircleX aria-hidden />
      <div>
        <p role="alert">
          <strong>This cannot be imported as it is.</strong>{' '}
          {message.replace(/^./, (first) => first.toUpperCase())}.
        </p>
        {children && <div className="import-remedies">{children}</div>}
        {details && <Details label="The rows concerned" lines={details} />}
      </div>
    </div>
  );
}

const FEW_DETAILS = 3;

export function Notices({
  notices,
  opens,
}: {
  notices: readonly Notice[];
  opens?: (notice: Notice) => boolean;
}) {
  return (
    <ul className="import-notices">
      {notices.map((notice) => (
        <li key={notice.text} data-severity={notice.severity}>
          <NoticeRow notice={notice} startsOpen={notice.severity === 'warning' || !!opens?.(notice)} />
        </li>
      ))}
    </ul>
  );
}

function NoticeRow({
  notice: { severity, text, details },
  startsOpen,
}: {
  notice: Notice;
  startsOpen: boolean;
}) {
  const [isOpen, setOpen] = useState(startsOpen && (details?.length ?? 0) <= FEW_DETAILS);
  const icon =
    severity === 'warning' ? <TriangleAlert role="img" aria-label="Warning" /> : <Info aria-hidden />;
  const heading = (
    <>
      {icon}
      <span>{text}</span>
    </>
  );
  if (!details?.length) return <p className="import-notice">{heading}</p>;
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="import-notice">
        {heading}
        <ChevronRight aria-hidden />
      </summary>
      {isOpen && <Details label={text} lines={details} />}
    </details>
  );
}

export function Details({ label, lines }: { label: string; lines: string[] }) {
  return (
    // A long list scrolls, and the keyboard must be able to scroll it.
    <ul className="import-details" aria-label={label} tabIndex={lines.length > FEW_DETAILS ? 0 : undefined}>
      {lines.map((line, i) => (
        <li key={i}>{line}</li>
      ))}
    </ul>
  );
}
