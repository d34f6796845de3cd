import type { EncodingOption } from '../../formats/table/read/encodings.ts';
import { Select } from '../kit/fields.tsx';

interface EncodingSelectProps {
  options: EncodingOption[];
  /** Undefined until the user names one. */
  value: string | undefined;
  onChange: (encoding: string | undefined) => void;
}

/** For text that is not Unicode. Each option shows some of the file, so that the right one is plain to see. */
export function EncodingSelect({ options, value, onChange }: EncodingSelectProps) {
  if (options.length === 0) return null;
  return (
    <Select
      label="Encoding"
      value={value ?? ''}
      options={[
        { value: '', label: 'Choose the one that reads right' },
        ...options.map(({ encoding, script, sample }) => ({
          value: encoding,
          label: `${sample} (${script}, ${encoding})`,
        })),
      ]}
      onChange={(encoding) => onChange(encoding || undefined)}
    />
  );
}
