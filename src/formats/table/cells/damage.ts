// Cells whose value was lost before the file was saved.

/** What the workbook reader gives for a formula that was never calculated. */
export const NO_STORED_VALUE = '#FORMULA!';
export const OTHER_ERROR = '#ERROR!';

// Spreadsheets translate their errors, but keep the form.
const NOT_AVAILABLE = /^#(N\/A|NV|N\/D|N\/B|N\.A\.|Н\/Д|SAKNAS!|PUUTTUU!)$/i;
const ERROR = /^(#[¡¿]?\p{Lu}[\p{Lu}\d/_ .]*[!?]|#GETTING_DATA|Err:\d{3}|#{3,})$/iu;

/** The error of a look-up that found nothing. */
export const isNotAvailable = (cell: string): boolean => NOT_AVAILABLE.test(cell);

export const isError = (cell: string): boolean =>
  (cell[0] === '#' || cell[0] === 'E') && (ERROR.test(cell) || isNotAvailable(cell));

/** An export to ASCII writes a question mark for each other letter. */
export const hasLostLetters = (cell: string): boolean =>
  (cell.includes('?') || cell.includes('\ufffd')) && /\?\?|\?\p{L}|\ufffd/u.test(cell);

/** Nothing is left by which to tell it from another value. */
export const hasOnlyLostLetters = (cell: string): boolean =>
  (cell[0] === '?' || cell[0] === '\ufffd') && !/[\p{L}\p{N}]/u.test(cell);
