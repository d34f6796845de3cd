import { bare, wordList } from '../words.ts';
import { isBlank, readMark } from './marks.ts';

const setOf = (words: string) => new Set(wordList(words).map(bare));

// Someone locked out by wrong passwords, or on leave, is back without anyone granting them anything.
const ACTIVE = setOf(`a active enabled current employed provisioned recovery passwordexpired passwordreset
  lockedout pendinguseraction onleave leave paidleave unpaidleave leaveofabsence unlocked notlocked valid open
  activated approve approved keep retain certified good normal assigned confirmed fulltime parttime permanent temporary regular contractor contract
  employee intern casual probation aktif aktiv aktiviert gültig vollzeit teilzeit unbefristet befristet nichtgesperrt
  actif activé enposte activo activa habilitado alta attivo attiva abilitato ativo ativa actief indienst
  aktywny aktywna aktivní aktiivinen активен активна активный работает 在职 在職 正常 启用 有効 在籍 재직 활성`);
const LEFT =
  setOf(`t terminated termed retired retiree resigned left leaver former withdrawn separated deceased
  dismissed offboarded exited departed exemployee ceased ausgetreten ausgeschieden sorti sortie parti baja cesado
  cessato dimesso demitido desligado uitdienst zwolniony уволен уволена 离职 離職 退職 退社 퇴사 퇴직`);
const OFF =
  setOf(`i inactive notactive nonactive disabled suspended deprovisioned deactivated archived deleted
  removed dormant blocked banned frozen closed locked expired revoked revoke remove deny denied reject rejected declined
  barred furloughed pasif inaktiv nichtaktiv deaktiviert gesperrt
  gelöscht abgelaufen inactif désactivé suspendu bloqué inactivo inactiva bloqueado suspendido deshabilitado
  inattivo disabilitato bloccato sospeso inativo inativa inactief geblokkeerd nieaktywny zablokowany неактивен
  заблокирован отключен 禁用 停用 無効 비활성`);
const NOT_YET = setOf('staged prehire pending invited requested future');

const PLAINLY_ACTIVE = /^(a[ck]ti[vf][eoa]?|enabled|employed|leave)$/;
const QUALIFIER = /\b(no|not|non|ex|nicht|kein|hold|ended|until|bis|termination|removal)\b/i;

const ACCOUNT_DISABLED_BIT = 2;

/** Whether a word lets the account work; undefined for a word that is not known. */
export function readStatusWord(cell: string): boolean | undefined {
  const isOff = (word: string) => LEFT.has(word) || OFF.has(word) || NOT_YET.has(word);
  if (ACTIVE.has(bare(cell))) return true;
  // "Suspended (by admin)" and "Active - Payroll Eligible" go by their words, the stricter winning.
  const words = wordsOf(cell);
  if (isOff(bare(cell)) || words.some(isOff)) return false;
  if (!/^\p{L}{4}/u.test(cell) || QUALIFIER.test(cell)) return undefined;
  // "Regular full-time" is active, but "Contract cancelled" only begins like it.
  const isActive =
    PLAINLY_ACTIVE.test(words[0]) ||
    words.every((word) => ACTIVE.has(word) || /^(full|part|time)$/.test(word));
  return isActive || undefined;
}

const wordsOf = (cell: string) =>
  (
    cell
      .slice(0, 80)
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .match(/\p{L}{4,}/gu) ?? []
  ).map(bare);

export const saysLeft = (cell: string): boolean => [bare(cell), ...wordsOf(cell)].some((w) => LEFT.has(w));
export const saysNotYet = (cell: string): boolean => wordsOf(cell).some((word) => NOT_YET.has(word));

/** Among other numbers, 0 and 1 are codes rather than no and yes. */
export const areCodes = (values: readonly string[]): boolean =>
  values.some((value) => /^([2-9]|\d\d)$/.test(value));

/** Whether the whole cell is a word for an account that is off. */
export const saysInactive = (cell: string): boolean =>
  !/^.$/.test(cell) && (LEFT.has(bare(cell)) || OFF.has(bare(cell)));

/** Whether a unit's name, such as "Disabled Users", says that its people are put away there. */
export const shelvesPeople = (name: string): boolean =>
  /^[\W_z]*(disabled|inactive|deactivated|suspended|terminated|leavers?|former|ex|offboarded|deaktivierte?|ausgeschiedene?|ehemalige)[\W_]*(users?|accounts?|staff|employees?|benutzer|konten|mitarbeiter)?$/i.test(
    name,
  );

/** The same as `readStatusWord`, but for yes, no and Active Directory's flags too. */
export function readStatus(cell: string): boolean | undefined {
  // userAccountControl is a set of flags, of which every account has one from 512 up.
  if (/^\d{3,9}$/.test(cell) && Number(cell) >= 512) return (Number(cell) & ACCOUNT_DISABLED_BIT) === 0;
  if (/^0x[\da-f]{3,8}$/i.test(cell)) return (Number(cell) & ACCOUNT_DISABLED_BIT) === 0;
  if (/normal_?account|account_?disable/i.test(cell)) return !/account_?disable/i.test(cell);
  return isBlank(cell) ? undefined : (readStatusWord(cell) ?? readMark(cell));
}

const SAP_ADMINISTRATOR_LOCKS = 32 | 64;

/** The same for a column that asks the opposite, such as "Suspended" or SAP's lock flags. */
export function readDisabled(cell: string): boolean | undefined {
  const mark = readMark(cell);
  if (mark !== undefined) return !mark;
  if (!/^\d{1,3}$/.test(cell)) return readStatus(cell);
  return Number(cell) % 32 === 0 ? (Number(cell) & SAP_ADMINISTRATOR_LOCKS) === 0 : undefined;
}

const TECHNICAL = setOf(`system service reference communication communications communicationsdata batch
  background technical bot robot shared sharedmailbox roommailbox resource api integration application machine
  serviceprincipal referenz kommunikation technisch technique servicio sistema`);
const SAP_TECHNICAL = /^[BCLS]$/;

/** Whether a type of account is one that no single person signs in with. SAP writes a letter, a word or both. */
export const isTechnical = (cell: string): boolean =>
  SAP_TECHNICAL.test(cell) ||
  TECHNICAL.has(bare(cell.replace(/^[A-Z]\b|\(.*/g, '')).replace(/(account|user|benutzer|konto)$/, ''));
