// Which column of a table holds which field, going by what process-mining tools and engines call them.
import { LOG_FIELDS, type LogField } from '../../model/logs/event-log.ts';
import { bare, fold, wordList } from '../table/words.ts';

const ENGINE_CASES = wordList('procinstid processinstanceid processinstancekey processinstance');

/** The likeliest first. */
const HEADINGS: Record<LogField, string[]> = {
  case: [
    ...wordList('caseconceptname caseid case casekey casenumber caseno traceid trace'),
    ...ENGINE_CASES,
    ...wordList('instanceid fallid fallnummer'),
  ],
  activity: wordList(`conceptname activity activityname activityen taskname task actname event eventname
    step stepname action aktivitat name taskdefkey taskdefinitionkey actid activityid elementid`),
  person: wordList(`orgresource resource resourceid completedby performer performedby executor assignee
    originator user userid username person actor agent employee bearbeiter benutzer ressource`),
  time: wordList(`timetimestamp completetimestamp endtimestamp endtime completiondate completiontime completedat
    enddate timestamp eventtime datetime time date zeitstempel starttimestamp starttime startdate`),
  lifecycle: wordList('lifecycletransition lifecycle transition deletereason'),
};

/** These may as well be about the case, so their values must show them to be a lifecycle. */
const MAYBE_LIFECYCLE = wordList('eventtype taskstate state status');
const LIFECYCLE =
  /^(complete|start|schedule|create|assign|claim|suspend|resume|withdraw|abort|terminate|cancell?|delete|fail|active)(e?d)?$/i;
const SEARCHED_ROWS = 40;

export const isCompletion = (lifecycle: string): boolean => /^completed?$/i.test(lifecycle);

/** An engine lists a task from the moment it is created, and leaves its end time empty until it ends. */
export const isEngineHistory = (caseHeading: string, timeHeading: string): boolean =>
  ENGINE_CASES.includes(bare(caseHeading)) && /^(end|complet)/.test(bare(timeHeading));

const columnsNamed = (names: string[], headings: string[]): number[] =>
  names.map((name) => headings.indexOf(name)).filter((column) => column >= 0);

function fieldsIn(row: readonly string[]): LogField[] {
  const headings = row.map(bare);
  return LOG_FIELDS.filter((field) => columnsNamed(HEADINGS[field], headings).length > 0);
}

/** The index of the row of headings, below any title. */
export function findHeadings(rows: readonly string[][]): number {
  const top = rows.slice(0, SEARCHED_ROWS);
  const known = top.map((row) => fieldsIn(row).length);
  const scores = Math.max(...known) > 1 ? known : top.map((row) => row.filter(Boolean).length);
  return scores.indexOf(Math.max(...scores));
}

/** As opposed to a staff list, which may have a "Case ID" and a "Name", but hardly an activity. */
export function looksLikeLog(rows: readonly string[][]): boolean {
  const headings = rows[findHeadings(rows)] ?? [];
  const isEngine = headings.some((heading) => ENGINE_CASES.includes(bare(heading)));
  const fields = fieldsIn(headings.filter((heading) => isEngine || bare(heading) !== 'name'));
  return fields[0] === 'case' && fields[1] === 'activity' && fields.length > 2;
}

/** -1 for a field with no column. `stepNames` holds the ids and names of the workflow's steps. */
export function guessColumns(
  written: readonly string[],
  rows: readonly string[][],
  stepNames: readonly string[],
): Record<LogField, number> {
  const headings = written.map(bare);
  const first = (field: LogField) => columnsNamed(HEADINGS[field], headings)[0] ?? -1;
  const steps = new Set(stepNames.map(fold));
  const matches = (column: number) => rows.filter((row) => steps.has(fold(row[column] ?? ''))).length;
  const holdsLifecycles = (column: number) =>
    rows.some((row) => isCompletion(row[column] ?? '')) &&
    rows.every((row) => !row[column] || LIFECYCLE.test(row[column]));
  return {
    case: first('case'),
    // An engine gives both a task's name and its id.
    activity: columnsNamed(HEADINGS.activity, headings).sort((a, b) => matches(b) - matches(a))[0] ?? -1,
    person: first('person'),
    time: first('time'),
    lifecycle:
      first('lifecycle') >= 0
        ? first('lifecycle')
        : (columnsNamed(MAYBE_LIFECYCLE, headings).find(holdsLifecycles) ?? -1),
  };
}
