/** One name a line. A single line is split at semicolons, as mail programs list recipients. */
export function namesIn(text: string): string[] {
  const lines = text.trim().split(/[\r\n]+/);
  return (lines.length === 1 ? lines[0].split(';') : lines)
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}

/** Cells in several columns, which are for the import dialog. One comma a line is a name: "Byron, Ada". */
export function isTable(text: string): boolean {
  const lines = text.trim().split(/[\r\n]+/, 50);
  if (lines.some((line) => line.trim().includes('\t'))) return true;
  return lines.length > 1 && lines.every((line) => /;\s*\S|,.*,/.test(line));
}

/** JSON or XML, such as copied steps. */
export const isMarkup = (text: string): boolean => /^\s*[{<]/.test(text);
