import type { ReactNode } from 'react';
import {
  PAIR_FIELDS,
  type PairField,
  RULE_SHAPES,
  type RuleChoices,
  type RuleLayout,
  withPairField,
} from '../../formats/rule-table/layout.ts';
import { counted } from '../../model/text/sentences.ts';
import type { Importer } from '../../worker/import/importer.ts';
import { Select } from '../kit/fields.tsx';
import { ColumnMap } from './ColumnMap.tsx';
import { optionsOf } from './options.ts';
import { ImportOption, Notices, PreviewResult, RefusalBox, SheetSelect, Working } from './parts.tsx';
import { type Questions, type Target, usePreview } from './use-preview.ts';

const questions: Questions<RuleChoices, ReturnType<Importer['previewRules']>> = {
  defaults: (importer) => importer.ruleChoices(),
  preview: (importer, choices) => importer.previewRules(choices),
};

const OPTIONS = [
  { key: 'makeStatic', label: 'Nobody may even hold both', hint: 'Whoever does is in breach.' },
  { key: 'createSteps', label: 'Create missing steps', hint: 'Steps are matched by id or name.' },
  {
    key: 'removeOthers',
    label: 'Clear separations that it lacks',
    hint: 'Only between the duties that it names.',
  },
] as const;

const MOST_MARKS = 12;

interface Props {
  target: Target;
  sheets: { name: string }[];
  /** Stand among the choices of how the file is read. */
  children?: ReactNode;
}

export function RulesPreview({ target, sheets, children }: Props) {
  const { choices, setChoices, shown, isStale } = usePreview(target, questions);
  if (!choices || !shown) return <Working label="Working out what will change" />;
  const { sample, marks, refusal, merged } = shown.answer;
  const { layout } = choices;
  const guessAgain = (hints: Parameters<Importer['ruleChoices']>[0]) =>
    void target.session
      .ask(target.base, (importer) => importer.ruleChoices(hints))
      .then(
        (guessed) => setChoices({ ...choices, layout: guessed.layout, marks: undefined }),
        target.onError,
      );
  const layoutKey = ({ sheet, headerRow, shape }: RuleLayout) => [sheet, headerRow, shape].join();
  // Until the new layout's sample arrives, the old one stays with the meanings it had.
  const sampled = layoutKey(shown.choices.layout) === layoutKey(layout) ? layout : shown.choices.layout;
  const setField = (column: number, field: PairField) => {
    if (sampled !== layout || layout.shape !== 'rule-pairs') return;
    setChoices({ ...choices, layout: { ...layout, fields: withPairField(layout.fields, column, field) } });
  };
  const separating = choices.marks ?? marks.flatMap(({ text, separates }) => (separates ? text : []));

  return (
    <>
      <div className="import-layout">
        {children}
        <SheetSelect sheets={sheets} sheet={layout.sheet} onChange={guessAgain} />
        <Select
          label="Read as"
          value={layout.shape}
          options={optionsOf(RULE_SHAPES)}
          onChange={(shape) => guessAgain({ sheet: layout.sheet, shape })}
        />
        <p className="soft">{counted(sample.rowCount, 'row')}</p>
      </div>
      {sampled.shape === 'rule-pairs' && (
        <ColumnMap
          key={layoutKey(sampled)}
          meanings={PAIR_FIELDS}
          {...sample}
          fields={sampled.fields}
          onChange={setField}
        />
      )}
      <div className="import-split">
        <PreviewResult isStale={isStale}>
          {refusal ? <RefusalBox {...refusal} /> : <Notices notices={merged.notices} opens={() => true} />}
        </PreviewResult>
        <div className="import-options">
          {marks.slice(0, MOST_MARKS).map(({ text, count }) => (
            <ImportOption
              key={text}
              label={`“${text}” keeps a pair apart`}
              hint={`In ${counted(count, 'cell')}.`}
              checked={separating.includes(text)}
              onChange={(checked) =>
                setChoices({
                  ...choices,
                  marks: checked ? [...separating, text] : separating.filter((other) => other !== text),
                })
              }
            />
          ))}
          {OPTIONS.map(({ key, label, hint }) => (
            <ImportOption
              key={key}
              label={label}
              hint={hint}
              checked={choices[key]}
              onChange={(checked) => setChoices({ ...choices, [key]: checked })}
            />
          ))}
        </div>
      </div>
    </>
  );
}
