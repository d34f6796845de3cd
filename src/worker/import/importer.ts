// The import worker's side. It holds one file, and tries it against a mirror of the workflow.
import { defaultBpmnChoices, mergeBpmn, revisionFacts } from '../../formats/bpmn/merge.ts';
import type { BpmnChoices, BpmnModel } from '../../formats/bpmn/model.ts';
import { readBpmn } from '../../formats/bpmn/read.ts';
import { looksLikeLog } from '../../formats/log/guess-columns.ts';
import { guessRuleLayout, type RuleHints } from '../../formats/rule-table/guess-layout.ts';
import type { RuleChoices } from '../../formats/rule-table/layout.ts';
import { defaultRuleChoices, mergeRuleTable } from '../../formats/rule-table/merge.ts';
import { readMatrix } from '../../formats/rule-table/read-pairs.ts';
import { type Imported, keepDoubts } from '../../formats/shared/imported.ts';
import { recognise } from '../../formats/shared/recognise.ts';
import { localDay } from '../../formats/table/cells/dates.ts';
import {
  defaultTableChoices,
  guessLayout,
  type LayoutHints,
  type TableChoices,
  tableIn,
} from '../../formats/table/choices.ts';
import { mergeTable } from '../../formats/table/merge-table.ts';
import { IdClash } from '../../formats/table/merge/identity.ts';
import { AmbiguousDates } from '../../formats/table/merge/dated-lapses.ts';
import { encodingOptions, UnknownEncoding } from '../../formats/table/read/encodings.ts';
import { readTable } from '../../formats/table/read-table.ts';
import { type Book, type OnProgress, tableOf } from '../../formats/table/sheet.ts';
import { InputError } from '../../model/input-error.ts';
import { emptyWorkflow } from '../../model/workflow.ts';
import { applyPatch, type Patch, patchBetween } from '../../model/edits/patch.ts';
import type { Pair } from '../compare/start-comparison.ts';

const SAMPLE_ROWS = 4;
const HEADER_CANDIDATES = 15;

export interface Refusal {
  message: string;
  details?: string[];
  /** Columns that would serve as the id, where the chosen one does not. */
  idColumns?: number[];
  needsDateOrder?: boolean;
}

/** A merge without its workflow, which stays in the worker until it is applied. */
export type MergeAttempt<Merged> =
  | { refusal: Refusal; merged?: undefined }
  | { refusal?: undefined; merged: Omit<Merged, 'workflow'>; changes: boolean };

export type Importer = ReturnType<typeof createImporter>;

export function createImporter() {
  let mirror = emptyWorkflow();
  let fileName = '';
  let book: Book;
  let model: BpmnModel;
  let result: Patch | undefined;

  function attempt<Merged extends Imported>(merge: () => Merged): MergeAttempt<Merged> {
    result = undefined;
    try {
      const { workflow, ...merged } = keepDoubts(merge(), fileName);
      result = patchBetween(mirror, workflow);
      return { merged, changes: workflow !== mirror };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const clash = error instanceof IdClash && {
        message: error.summary,
        details: error.details,
        idColumns: error.columns,
      };
      return {
        refusal: { message: error.message, needsDateOrder: error instanceof AmbiguousDates, ...clash },
      };
    }
  }

  return {
    async read(file: File, onProgress: OnProgress, encoding?: string) {
      fileName = file.name;
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (recognise(bytes) === 'bpmn') {
        model = readBpmn(bytes, onProgress);
        return { kind: 'bpmn', activities: model.activities } as const;
      }
      const encodings = recognise(bytes) === 'table' ? encodingOptions(bytes) : [];
      try {
        book = readTable(bytes, onProgress, encoding);
      } catch (error) {
        // Another encoding may mend it, so the choice stays open.
        if (!(error instanceof UnknownEncoding) && encoding === undefined) throw error;
        return { kind: 'undecoded', message: (error as Error).message, encodings } as const;
      }
      if (book.sheets.some(({ rows }) => looksLikeLog(rows))) return { kind: 'log' } as const;
      const sheets = book.sheets.map(({ name, rows, numbers }) => ({
        name,
        top: rows
          .slice(0, HEADER_CANDIDATES)
          .map((row, i) => ({ number: numbers[i], cells: row.filter(Boolean).slice(0, 3) })),
      }));
      return { kind: 'table', sheets, encodings } as const;
    },
    update(patch: Patch): void {
      mirror = applyPatch(mirror, patch);
      result = undefined;
    },
    tableChoices: () => defaultTableChoices(mirror, book, localDay(new Date())),
    guessLayout: (hints: LayoutHints) => guessLayout(mirror, book, hints),
    previewTable(choices: TableChoices) {
      const { headings, rows } = tableIn(book, choices);
      const sample = { headings, rows: rows.slice(0, SAMPLE_ROWS), rowCount: rows.length };
      return { sample, ...attempt(() => mergeTable(mirror, book, { ...choices, fileName })) };
    },
    holdsRules: () => guessRuleLayout(mirror, book) !== undefined,
    /** The table is taken for rules even if it does not look it. */
    ruleChoices(hints: RuleHints = {}) {
      const guess = (more: RuleHints) => guessRuleLayout(mirror, book, { ...more, ...hints });
      return defaultRuleChoices(mirror, guess({}) ?? guess({ shape: 'rule-pairs' })!);
    },
    previewRules(choices: RuleChoices) {
      const { layout } = choices;
      const table = tableOf(book.sheets[layout.sheet], layout.headerRow);
      const sample = {
        headings: table.headings,
        rows: table.rows.slice(0, SAMPLE_ROWS),
        rowCount: table.rows.length,
      };
      const marks = layout.shape === 'rule-matrix' ? readMatrix(table, layout).marks : [];
      return { sample, marks, ...attempt(() => mergeRuleTable(mirror, book, choices)) };
    },
    bpmnChoices: () => defaultBpmnChoices(mirror, model),
    previewBpmn(choices: BpmnChoices) {
      return {
        ...revisionFacts(mirror, model, choices),
        ...attempt(() => mergeBpmn(mirror, model, choices)),
      };
    },
    /** What the last preview would do to the workflow; nothing if it was refused or the workflow has changed. */
    result: () => result,
    /** Hands the same to the worker that compares. */
    postResult(port: MessagePort): void {
      if (result) port.postMessage({ before: mirror, patch: result } satisfies Pair);
    },
  };
}
