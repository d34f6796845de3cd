// The findings that open the report, the gravest first.
import { counted, listed } from '../../model/text/sentences.ts';
import { badge, markup, paragraph, table, type Content } from './html.ts';
import { SEVERITIES, type Headline, type Part, type Section } from './part.ts';

export type PlacedHeadline = Headline & { section?: Section };

const BADGES = {
  critical: badge('bad', 'Critical'),
  high: badge('warn', 'High'),
  medium: badge('plain', 'Medium'),
  low: badge('quiet', 'Low'),
};

export function headlinesOf(parts: Part[]): PlacedHeadline[] {
  const all = parts.flatMap(({ headlines = [], sections = [] }) =>
    headlines.filter((headline) => !!headline).map((headline) => ({ ...headline, section: sections.at(0) })),
  );
  return SEVERITIES.flatMap((severity) => all.filter((headline) => headline.severity === severity));
}

/** "3 findings follow: 1 critical and 2 low." */
export function tallyOf(headlines: Headline[]): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = headlines.filter((headline) => headline.severity === severity).length;
    return count > 0 ? `${count} ${severity}` : [];
  });
  const follow = headlines.length === 1 ? 'follows' : 'follow';
  return counts.length > 0 ? `${counted(headlines.length, 'finding')} ${follow}: ${listed(counts)}.` : '';
}

export function headlineTable(headlines: PlacedHeadline[], numberOf: (section: Section) => number): Content {
  if (headlines.length === 0) return paragraph('The analyses in this report found nothing to raise.');
  const rows = headlines.map(({ severity, title, detail, section }) => [
    BADGES[severity],
    [markup`<b>${title}.</b>`, !!detail && markup`<small>${detail}</small>`],
    section && markup`<a href="#section-${numberOf(section)}">Section ${numberOf(section)}</a>`,
  ]);
  return table('headlines', ['Severity', 'Finding', 'See'], rows);
}
