import { InputError, quote } from '../../model/input-error.ts';
import { LOG_FIELDS, MISSING, type LogColumns } from '../../model/logs/event-log.ts';
import { LogBuilder } from './log-builder.ts';
import { PREVIEW_ROWS, type LogChoices, type LogReader } from './reader.ts';
import { XesScanner } from './xes-scanner.ts';

/** With no key for the case, each trace is one. */
const STANDARD_KEYS: LogColumns = {
  case: '',
  activity: 'concept:name',
  person: 'org:resource',
  time: 'time:timestamp',
  lifecycle: 'lifecycle:transition',
};
const SAMPLED_EVENTS = 1000;
const MOST_KEYS_SHOWN = 200;

export function xesReader(texts: AsyncIterable<string>, choices: LogChoices, notes: string[]): LogReader {
  const columns = { ...STANDARD_KEYS, ...choices.columns };

  async function preview() {
    const events = [new Map<string, string>()];
    const scanner = new XesScanner({
      attribute: (key, value) => events.at(-1)!.set(key, value),
      endEvent: () => events.push(new Map()),
      endTrace() {},
    });
    for await (const text of texts) {
      scanner.write(text);
      if (events.length > SAMPLED_EVENTS) break;
    }
    const keys = [...Object.values(columns).filter(Boolean), ...events.flatMap((event) => [...event.keys()])];
    const headings = [...new Set(keys)].slice(0, MOST_KEYS_SHOWN);
    const shown = events.slice(0, -1).slice(0, PREVIEW_ROWS);
    const rows = shown.map((event) => headings.map((key) => event.get(key) ?? ''));
    return { format: 'xes' as const, headings, rows, columns };
  }

  async function read() {
    const log = new LogBuilder();
    const keys = LOG_FIELDS.map((field) => columns[field] || undefined);
    const values = keys.map(() => '');
    const isSeen = keys.map(() => false);
    const scanner = new XesScanner({
      attribute(key, value) {
        for (let i = 0; i < keys.length; i++) {
          if (keys[i] !== key) continue;
          values[i] = value;
          isSeen[i] = true;
        }
      },
      endEvent(isInTrace) {
        const [name, activity, person, time, lifecycle] = values;
        const ofTrace = isInTrace && !columns.case ? log.cases.list.length : MISSING;
        const other = lifecycle.toLowerCase() === 'complete' ? '' : lifecycle;
        log.add(name ? log.cases.indexOf(name) : ofTrace, activity, person, time, other);
        values.fill('');
      },
      endTrace(name) {
        if (!columns.case) log.cases.add(name ?? `Trace ${log.cases.list.length + 1}`);
      },
    });
    for await (const text of texts) scanner.write(text);
    scanner.end();
    const mistaken = LOG_FIELDS.find(
      (field, i) => !isSeen[i] && columns[field] && columns[field] !== STANDARD_KEYS[field],
    );
    if (mistaken) throw new InputError('', `no event has the attribute ${quote(columns[mistaken])}`);
    return log.finish({ columns, notes, isInOrder: true });
  }

  return { preview, read };
}
