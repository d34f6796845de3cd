const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** What XML 1.0 or HTML cannot hold even as a reference: most control characters, lone surrogates, U+FFFE and U+FFFF. */
const ILLEGAL = /[^\t\n\r\u0020-\u007e\u00a0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Written as references, so that the file can be printed to a terminal. */
const INVISIBLE = /[\r\p{Bidi_Control}\u2028\u2029]/gu;

/** Text made safe for the content or a quoted attribute of XML or HTML. */
export function escapeMarkup(text: string): string {
  return text
    .replace(ILLEGAL, '\ufffd')
    .replace(/[&<>"']/g, (character) => ENTITIES[character])
    .replace(INVISIBLE, (character) => `&#${character.charCodeAt(0)};`);
}
