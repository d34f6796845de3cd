// Holds one event log for as long as it is open. The page gets only summaries, and the cases it asks for.
import { auditLog, logFindings, withCaseNames, type Audit } from '../../analysis/logs/audit.ts';
import { talliesOf } from '../../analysis/logs/count-events.ts';
import { MatchedLog } from '../../analysis/logs/matched-log.ts';
import type { Corrections } from '../../analysis/logs/matching.ts';
import { separationsThatHeld, workflowFrom } from '../../analysis/logs/suggestions.ts';
import { assertLogLimit } from '../../formats/log/limits.ts';
import { openLog } from '../../formats/log/open-log.ts';
import type { LogChoices } from '../../formats/log/reader.ts';
import { piecesOf } from '../../formats/log/stream.ts';
import { writeFindingsCsv } from '../../formats/log/write-findings.ts';
import { applyPatch, type Patch } from '../../model/edits/patch.ts';
import type { EventLog } from '../../model/logs/event-log.ts';
import { byId } from '../../model/queries/lookup.ts';
import { emptyWorkflow } from '../../model/workflow.ts';

export type Auditor = ReturnType<typeof createAuditor>;

/** The cases behind a row of the summary, by its index there; or all. */
export type CaseList = { of: 'violating' | 'unauthorised'; row: number } | { of: 'all' };

const MOST_LISTED_CASES = 200_000;
const MOST_SHOWN_EVENTS = 2000;

async function* contentOf(file: File, onProgress?: (done: number) => void) {
  assertLogLimit('bytes, unpacked', file.size);
  let read = 0;
  for await (const piece of piecesOf(file.stream())) {
    yield piece;
    onProgress?.((read += piece.length) / file.size);
  }
}

function countsOf(column: Int32Array, names: readonly string[]) {
  const counts = new Int32Array(names.length);
  for (const index of column) counts[index]++;
  return talliesOf(names, counts);
}

export function createAuditor() {
  let mirror = emptyWorkflow();
  let [fileName, log] = ['', undefined as EventLog | undefined];
  let matched: MatchedLog;
  let audit: Audit;

  return {
    update(patch: Patch): void {
      mirror = applyPatch(mirror, patch);
    },
    preview: async (file: File, choices: LogChoices) =>
      (await openLog(contentOf(file), { ...choices, steps: mirror.steps })).preview(),
    async read(file: File, choices: LogChoices, onProgress: (done: number) => void) {
      fileName = file.name;
      log = await (await openLog(contentOf(file, onProgress), choices)).read();
      return {
        activities: countsOf(log.events.activity, log.activities),
        people: countsOf(log.events.person, log.people),
      };
    },

    /** The calls below answer about the latest audit. */
    audit({ activities = new Map(), systemAccounts }: Corrections) {
      // A match to a step that has since been deleted waits for an undo.
      const standing = [...activities].filter(([, step]) => step === null || byId(mirror.steps).has(step));
      matched = new MatchedLog(mirror, log!, { activities: new Map(standing), systemAccounts });
      audit = auditLog(matched);
      return {
        findings: logFindings(fileName, matched, audit),
        stepOf: new Map(log!.activities.map((name, i) => [name, matched.steps[i]?.id])),
        separations: separationsThatHeld(matched),
      };
    },
    cases(list: CaseList) {
      const indexes = list.of === 'all' ? [...log!.cases.keys()] : audit[list.of][list.row];
      const listed = indexes.slice(0, MOST_LISTED_CASES).map((index) => ({ index, name: log!.cases[index] }));
      return { listed, count: indexes.length };
    },
    caseAt(index: number) {
      const events = matched.eventsOf(index);
      const { rules, unauthorisedPeople } = audit.summary;
      return {
        name: log!.cases[index],
        events: events.slice(0, MOST_SHOWN_EVENTS),
        eventCount: events.length,
        broken: rules
          .filter((_, i) => audit.violating[i].includes(index))
          .map(({ constraint }) => constraint),
        unauthorised: unauthorisedPeople.filter((_, i) => audit.unauthorised[i].includes(index)),
      };
    },
    findingsCsv: () => new Blob([...writeFindingsCsv(matched.workflow, withCaseNames(matched, audit))]),
    firstWorkflow: () => workflowFrom(matched),
  };
}
