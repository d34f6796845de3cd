// A small tree over a strict XML parser. The parser knows only the five predefined entities and
// reads no DTD, so nothing is ever fetched or expanded.
import { SaxesParser } from 'saxes';
import { InputError } from '../../model/input-error.ts';
import { LIMITS } from '../../model/schema/limits.ts';
import { counted } from '../../model/text/sentences.ts';

export interface XmlElement {
  /** Without its prefix, since every tool picks its own. */
  name: string;
  namespace: string;
  /** Those without a prefix by name; a vendor's as `:name`, whatever its prefix. */
  attributes: ReadonlyMap<string, string>;
  children: XmlElement[];
  text: string;
  line: number;
  prefix: string;
  /** The places in the text just after its start tag and its end tag. They are one in `<empty/>`. */
  opened: number;
  closed: number;
}

// Far past any drawn model, and small enough to read in a 512 MB heap.
const MOST_ELEMENTS = 250_000;
const MOST_ATTRIBUTES = 1_000_000;
const MOST_ATTRIBUTES_EACH = 1000;
const MOST_CONTROL_REFERENCES = 10_000;
const LONGEST_RUN = 8 * 1024 * 1024;
const CHUNK = 65_536;

// Flaws that modelling tools produce and that change no meaning.
const HARMLESS =
  /^(unbound namespace prefix|invalid attempt to undefine prefix|disallowed character\.|the string "]]>")/;
const DECLARATION = /<\?xml\s[^<>]*>/;
const CONTROL_REFERENCE = /&#(?:x0{0,8}(?:[1-8bcef]|1[\da-f])|0{0,8}(?:[1-8]|1[124-9]|2\d|3[01]));/gi;
const BARE_AMPERSAND = /<!\[CDATA\[[^]*?(?:]]>|$)|<!--[^]*?(?:-->|$)|&(?![#\w.:-]{1,64};)/g;

interface Options {
  /** Elements that are left out with all they hold, and do not count towards the limits. */
  skip: ReadonlySet<string>;
  onProgress?: (fraction: number) => void;
}

export function parseXml(text: string, { skip, onProgress }: Options): XmlElement {
  const body = withoutQuirks(text);
  const parser = new SaxesParser({ xmlns: true });
  const document = element('', '', new Map(), 0);
  const open: (XmlElement | undefined)[] = [document];
  const count = { elements: 0, attributes: 0, onThisTag: 0 };
  let lastTagAt = 0;
  const refuse = (reason: string): never => {
    throw new InputError(`line ${parser.line}, column ${parser.column}`, reason);
  };
  const assertAtMost = (found: number, most: number, noun: string, where = '') => {
    if (found > most) refuse(`past the limit of ${counted(most, noun)}${where}`);
  };

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '');
    if (HARMLESS.test(cause)) return;
    assertNoBareAmpersand(body.slice(0, parser.position));
    refuse(describe(cause));
  });
  parser.on('attribute', () =>
    assertAtMost(++count.onThisTag, MOST_ATTRIBUTES_EACH, 'attribute', ' an element'),
  );
  parser.on('opentag', ({ local, uri, attributes, prefix }) => {
    if (open.length > LIMITS.depth) refuse(`nesting is past the limit of ${LIMITS.depth} levels`);
    lastTagAt = parser.position;
    count.onThisTag = 0;
    const parent = open.at(-1);
    if (!parent || skip.has(local)) return void open.push(undefined);
    const values = new Map<string, string>();
    for (const { prefix, local, value } of Object.values(attributes)) {
      if (prefix !== 'xmlns') values.set(prefix ? `:${local}` : local, flat(value));
    }
    assertAtMost(++count.elements, MOST_ELEMENTS, 'XML element');
    assertAtMost((count.attributes += values.size), MOST_ATTRIBUTES, 'XML attribute');
    const child = element(local, uri, values, parser.line);
    [child.prefix, child.opened] = [prefix, parser.position];
    parent.children.push(child);
    open.push(child);
  });
  parser.on('closetag', () => {
    const closed = open.pop();
    if (closed) [closed.text, closed.closed] = [closed.text.trim(), parser.position];
  });
  const addText = (more: string) => {
    const parent = open.at(-1);
    if (parent && (parent.text || more.trim())) parent.text += flat(more);
  };
  parser.on('text', addText);
  parser.on('cdata', addText);

  for (let start = 0; start < body.length; start += CHUNK) {
    if (start - lastTagAt > LONGEST_RUN) refuse('a single tag or text is past the limit of 8 MB');
    parser.write(body.slice(start, start + CHUNK));
    onProgress?.(start / body.length);
  }
  parser.close();
  return document.children[0] ?? document;
}

/** Blanks what tools write against the standard, keeping lines and columns where they are. */
function withoutQuirks(text: string): string {
  const blank = (quirk: string) => quirk.replace(/\S/g, ' ');
  let end = text.length;
  while (text[end - 1] === '\0') end--;
  // The declaration has done its work by now, and is often not quite where or what it should be.
  const body = text.slice(0, end).replace(DECLARATION, blank);
  // Replacing takes memory for each match, and a file with this many is refused by the parser.
  const references = body.split(CONTROL_REFERENCE, MOST_CONTROL_REFERENCES).length;
  return references < MOST_CONTROL_REFERENCES ? body.replace(CONTROL_REFERENCE, blank) : body;
}

/** The parser reads on from a bare & to the next semicolon, and would blame whatever it finds there. */
function assertNoBareAmpersand(read: string): void {
  for (const { 0: found, index } of read.matchAll(BARE_AMPERSAND)) {
    if (found !== '&') continue;
    let line = 1;
    for (let at = read.indexOf('\n'); at >= 0 && at < index; at = read.indexOf('\n', at + 1)) line++;
    throw new InputError(`line ${line}`, 'not well-formed XML (an & must be written as &amp;)');
  }
}

function element(name: string, namespace: string, attributes: Map<string, string>, line: number): XmlElement {
  return { name, namespace, attributes, children: [], text: '', line, prefix: '', opened: 0, closed: 0 };
}

/** Searching a string makes the engine join its pieces, which would take many times the memory. */
function flat(text: string): string {
  return text.replaceAll('\0', '');
}

function describe(cause: string): string {
  if (cause.startsWith('undefined entity'))
    return 'an entity such as &name; is used, and entities are never resolved';
  if (/^(unclosed tag|unexpected end)/.test(cause)) return `the file ends too early (${cause.slice(0, 80)})`;
  return `not well-formed XML (${cause.replace(/\.$/, '').slice(0, 120)})`;
}

export const childrenNamed = (parent: XmlElement, ...names: string[]): XmlElement[] =>
  parent.children.filter(({ name }) => names.includes(name));

export const childText = (parent: XmlElement, name: string): string | undefined =>
  parent.children.find((child) => child.name === name)?.text;

/** The elements reached from `parent` through children of these names, in turn. */
export const along = (parent: XmlElement, ...path: string[]): XmlElement[] =>
  path.reduce((found, name) => found.flatMap((each) => childrenNamed(each, name)), [parent]);

export const idOf = (item: XmlElement): string | undefined => item.attributes.get('id')?.trim() || undefined;

/** Line breaks and runs of space become one space. */
export const folded = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

export const nameOf = (item: XmlElement): string | undefined =>
  folded(item.attributes.get('name') ?? '') || undefined;

/** Follows a reference, which may carry a namespace prefix. */
export function lookUp<Item>(
  items: ReadonlyMap<string, Item>,
  reference: string | undefined,
): Item | undefined {
  if (reference === undefined) return undefined;
  const id = reference.trim();
  return items.get(id) ?? items.get(id.slice(id.indexOf(':') + 1));
}
