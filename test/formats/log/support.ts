import { MatchedLog } from '../../../src/analysis/logs/matched-log.ts';
import { openLog } from '../../../src/formats/log/open-log.ts';
import { emptyWorkflow } from '../../../src/model/workflow.ts';

export const read = async (content, choices) => (await openLog(Buffer.from(content), choices)).read();

/** Each case as `name: activity/person activity/person`. */
export function casesOf(log, spell = ({ activity, person }) => `${activity}/${person}`) {
  const matched = new MatchedLog(emptyWorkflow(), log);
  return log.cases.map((name, i) => `${name}: ${matched.eventsOf(i).map(spell).join(' ')}`);
}
