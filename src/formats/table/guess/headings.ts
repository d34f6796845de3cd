import type { Field } from '../fields.ts';
import { bare, wordList } from '../words.ts';
import { fieldOfWords } from './heading-words.ts';
import { LEVEL_WORDS, wordsIn } from './lexicon.ts';

/** The headings that directories, HR systems and people use. Where columns compete, the earlier word wins. */
const VOCABULARY: Partial<Record<Field, string>> = {
  id: `samaccountname userprincipalname upn login loginname loginid logon logonname userlogonname username
    memberuserprincipalname memberupn uname bname oprid grantee userid uid accountname benutzername benutzerkennung benutzerid anmeldename kennung identifiant
    nombredeusuario nomdutilisateur gebruikersnaam anvandarnamn personid id employeeid employeenumber employeeno employeecode empid empno emplid workerid staffid
    staffnumber staffno personnelnumber personnelno persno personnumber personidexternal pernr personalnummer
    personalnr persnr mitarbeiternummer mitarbeiternr mitarbeiterid personeelsnummer matricule matricola
    associateid businessentityid filenumber badge user account benutzer utilisateur usuario utente users members mitglieder
    логин пользователь 工号 账号 用户 사번 아이디 ログイン ユーザー`,
  name: `displayname fullname name employeename personname staffname workername preferredname legalname payrollname
    completename lastnamefirstname userdisplayname memberdisplayname membername userfullname
    nametext anzeigename vollstandigername nomcomplet nombrecompleto naam nombre nome worker
    employee person member staff mitarbeiter who cn commonname фио сотрудник 姓名 氏名 名前 성명 이름`,
  'first-name':
    'firstname givenname forename legalfirstname preferredfirstname namefirst first vorname prenom voornaam fornamn imie имя',
  'last-name': `lastname surname familyname legallastname preferredlastname namelast last sn nachname
    familienname nom nomdefamille apellido apellidos cognome achternaam efternamn nazwisko sobrenome фамилия`,
  email: `email emailaddress primaryemail mail workemail emailwork primaryworkemail emailprimarywork
    businessemail useremail memberemail primarysmtpaddress smtpaddr emailadresse courriel correo почта 邮箱 メール メールアドレス 이메일`,
  manager: 'managerid manager managerdn managerdistinguishedname',
  title: `jobtitle title employeetitle businesstitle position positiontitle jobprofile designation funktion fonction functie
    mansione befattning stanowisko должность 职位 役職 직책`,
  system: 'system application resourcedisplayname subsystem sysid mandt',
  path: `orgunitpath unitpath oupath orgpath organizationpath organisationpath departmentpath path
    distinguishedname dn onpremisesdistinguishedname canonicalname orgunit organizationalunit organisationalunit ou
    organizationunit organisationunit ouname hierarchy organisationseinheit supervisoryorganization supervisoryorg`,
  roles: `roles role rolename rolenames roleid agrname memberof groups group groupname groupnames
    groupdisplayname groupemail securitygroup securitygroups securityrole securityroles assignedroles userroles
    userrole businessrole businessroles roledisplayname rolle rollen gruppe gruppen groupe groupes rol
    ruolo ruoli roll rola rollenname assignedrole assignedgroups groupmembership groupmemberships jobrole
    responsibilityname permissionset permissionsetname accessprofile`,
  inherits: 'inherits inheritsfrom inheritedroles includes includedroles childagr',
  steps: `steps step stepid stepname tasks task taskid taskname activities activity activityname permissions
    permission permissionid permissionname entitlements entitlement privileges privilege authorisations authorizations
    directsteps tcode transaction schritt schritte aufgabe aufgaben berechtigung berechtigungen etape tache`,
  pin: 'plannedstep pinnedstep',
  condition: 'applieswhen',
  status: `status accountenabled enabled active isactive isenabled accountstatus userstatus workerstatus
    employeestatus employmentstatus activestatus assignmentstatus hrstatus useraccountcontrol accountstate userstate
    stat2 currentflag state aktiv aktiviert actif activo attivo actief statut estado stato`,
  disabled: `disabled isdisabled accountdisabled suspended issuspended inactive deactivated archived deleted
    terminated blocked locked nsaccountlock blocksignin blockcredential signinblocked uflag userlock gesperrt`,
  'account-type': 'ustyp usertype recipienttypedetails',
  'account-starts': 'gltgv doj',
  'account-ends': `terminationdate termdate dateoftermination leavingdate exitdate lastdayofwork lastworkingday
    accountexpires accountexpirationdate employeeleavedatetime deleteddatetime
    leavedate dateofleaving dateleft employmentenddate contractenddate datedesortie gltgb austritt austrittsdatum`,
  'valid-from':
    'fromdat validfrom startdate startdatetime from effectivefrom begda gultigvon gultigab beginndatum startdatum datededebut',
  'valid-to': `todat validto validuntil validthrough enddate enddatetime to until expires expiry expirydate
    expirationdate effectiveto endda gultigbis endedatum enddatum datedefin`,
  kind: 'objectclass objecttype kind type membertype',
  level: LEVEL_WORDS.flat().join(' '),
  // SAP ticks these with an X, which would pass for a grid. The primary group is the same for all.
  ignore: `orgflag colflag changetst assignmentfromhr zuordnungaushr primarygroup primarygroupid refuser
    referenceuser external isexternal`,
};

export interface Meaning {
  field: Field;
  /** Lower is likelier. */
  rank: number;
  word: string;
  /** Found by the heading's words rather than as a whole, so the column's values must bear it out. */
  isDerived?: boolean;
  /** One of those words was not known, so any other column of this meaning goes first. */
  isTentative?: boolean;
}

const DERIVED_RANK = 1000;

const MEANINGS = new Map<string, Meaning>(
  Object.entries(VOCABULARY).flatMap(([field, words]) =>
    wordList(words)
      .map(bare)
      .map((word, rank) => [word, { field: field as Field, rank, word }] as const),
  ),
);

/** Exported headings say what they are, so that a step called "Name" is still a step. */
export const PREFIXES = { 'step-mark': 'Step: ', level: 'Level: ' } as const;
const PREFIXED = /^(step|level) ?: ?(?=\S)/i;

export const withoutPrefix = (heading: string): string => heading.replace(PREFIXED, '');
export const isPrefixed = (heading: string): boolean => PREFIXED.test(heading);

/** Exports of nested records put the way to a value in front of its name. */
export const withoutOwner = (heading: string): string =>
  heading.replace(/^(?:(?:user|profile|name|organizations\.0)\.)+|^(?:USR\d\d|AGR_USERS|PA\d{4})[-~.]/i, '');

/** "Roles", "Role(s)", "Gruppen" and "memberOf" promise lists. */
export const isPlural = (heading: string): boolean => /(s|of|en|\((s|e?n)\))$/i.test(heading);

export function meaningOf(fullHeading: string): Meaning | undefined {
  const heading = fullHeading.slice(0, 120).trim();
  if (isPrefixed(heading))
    return { field: /^step/i.test(heading) ? 'step-mark' : 'level', rank: 0, word: '' };
  // "Org Unit Path [Required]", "User name [userPrincipalName] Required", "profile.login", "Employee #"
  const plain = withoutOwner(heading.replace(/(?<=.)[[(].*/s, '')).replace(/(?<=.)#/, ' number');
  const word = bare(plain);
  // In Google Workspace the address is the login, whatever employee id stands beside it.
  if (/^(email address \[required]|primaryemail)$/i.test(heading)) return { field: 'id', rank: -1, word };
  if (/^(org|ou|unit)?(level|ebene)\d$/.test(word)) return { field: 'level', rank: 0, word };
  if (/^(role|group|rolle)\d+$/.test(word)) return { field: 'roles', rank: 0, word };
  if (MEANINGS.has(word)) return MEANINGS.get(word);
  const derived = fieldOfWords(wordsIn(plain));
  return derived && { ...derived, rank: DERIVED_RANK + Number(derived.isTentative), word, isDerived: true };
}

/** "Manager", "Locked" and "Ledger team" are as likely to be values as headings. */
function provesHeadings(cell: string): boolean {
  const meaning = meaningOf(cell);
  if (!meaning || meaning.isTentative || ['manager', 'title', 'system'].includes(meaning.field)) return false;
  if (!meaning.isDerived || meaning.field === 'roles') return true;
  const words = wordsIn(cell).filter(({ concept }) => concept !== 'filler');
  return words.length > 1;
}

export function countKnownHeadings(row: readonly string[]): number {
  // "User:" before "admin" is part of a report's title.
  const isLabel = (i: number) => row[i].endsWith(':') && !!row[i + 1] && !row[i + 1].endsWith(':');
  return new Set(row.slice(0, 100).filter((cell, i) => provesHeadings(cell) && !isLabel(i))).size;
}

/** Where a level of this name usually stands, from 0 for the widest; undefined for an unusual name. */
export function usualDepth(levelName: string): number | undefined {
  const meaning = meaningOf(withoutPrefix(levelName));
  if (meaning?.field !== 'level' || meaning.isTentative) return undefined;
  const word = meaning.isDerived
    ? wordsIn(levelName).find(({ concept }) => concept === 'level')?.text
    : meaning.word;
  const depth = LEVEL_WORDS.findIndex((words) => words.includes(word ?? ''));
  return depth < 0 ? undefined : depth;
}

/** "Role code" and "DEPARTMENT_ID", as opposed to the names that they stand for. */
export const namesCodes = (heading: string): boolean =>
  wordsIn(heading).some(({ concept }) => concept === 'id' || concept === 'email');
