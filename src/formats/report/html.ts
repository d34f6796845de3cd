import { byId } from '../../model/queries/lookup.ts';
import { routePhrase } from '../../model/text/routes.ts';
import { counted, listed } from '../../model/text/sentences.ts';
import { labelOf, type Route, type Workflow } from '../../model/workflow.ts';
import { spellControls } from '../shared/controls.ts';
import { escapeMarkup } from '../shared/markup.ts';

/** Text that is HTML already. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** These would let a name turn the sentence around it back to front. */
const DIRECTION_OVERRIDES = /[\u202a-\u202e\u2066-\u2069]/g;

/** A template whose values are escaped unless they are Markup, so that no name can be forgotten. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, i) => part + render(values[i])).join(''));
}

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'number') return content.toLocaleString('en');
  if (typeof content === 'string') return escapeMarkup(content.replace(DIRECTION_OVERRIDES, spellControls));
  return content.map(render).join('');
}

export function table(kind: string, headings: string[], rows: Content[][]): Markup {
  const body = rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  const head = headings.map((heading) => markup`<th scope="col">${heading}</th>`);
  return markup`<table class="${kind}">\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body}</tbody></table>\n`;
}

export const bullets = (items: Content[]): Content =>
  items.length > 0 && markup`<ul>${items.map((item) => markup`<li>${item}</li>`)}</ul>`;

export const paragraph = (content: Content): Markup => markup`<p>${content}</p>\n`;

export const aside = (text: string | undefined): Content => !!text && markup`<small>${text}</small>`;

export const badge = (tone: 'good' | 'warn' | 'bad' | 'plain' | 'quiet', text: string): Markup =>
  markup`<span class="badge ${tone}">${text}</span>`;

export const UNFINISHED = badge('warn', 'Unfinished');

const MOST_NAMED = 30;

/** With their ids, since two people may share a name. `total` is for when `ids` are only the first few. */
export function people(workflow: Workflow, ids: readonly string[], total = ids.length): string {
  const names = ids.slice(0, MOST_NAMED).map((id) => {
    const label = labelOf(byId(workflow.users).get(id)!);
    return label === id ? id : `${label} (${id})`;
  });
  return (
    listed(total > names.length ? [...names, counted(total - names.length, 'other')] : names) || 'nobody'
  );
}

/** A whole route, by the decisions that it reaches. */
export const takenPhrase = (workflow: Workflow, route: Route): string =>
  routePhrase(workflow, new Map([...route].filter(([, outcomes]) => outcomes.length > 0)));
