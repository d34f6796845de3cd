// The words that headings are made of, so that `account_active`, `EmpNum` and `Kontostatus` need no entry.
import { bare, wordList } from '../words.ts';

/** Words for levels, widest first. Those on one line mean the same level. */
export const LEVEL_WORDS = [
  'company legalentity organization organisation firma unternehmen societe',
  'businessunit businessarea segment geschaftsbereich',
  'division div directorate bereich sparte direction divisie divisao divisione direccion дивизион 事业部 本部 본부',
  `department dept dep abteilung departement departamento dipartimento reparto afdeling avdelning avdeling dzial
    oddeleni osasto отдел подразделение департамент 部门 部門 部署 所属 부서 소속`,
  'subdepartment section sektion unit',
  'team squad equipe equipo 团队 チーム 팀',
].map((words) => wordList(words).map(bare));

const WORDS = {
  person: `employee emp empl ee staff worker person pers personnel personal associate member mitarbeiter
    personeel medewerker employe salarie collaborateur empleado trabajador dipendente funcionario colaborador
    pracownik pracownika anstalld anstallning medarbetare сотрудник сотрудника табельный 员工 員工 社員 従業員 직원 사원`,
  user: `user usr principal assignee grantee benutzer nutzer anwender utilisateur usuario utente gebruiker
    kullanıcı anvandare anvandar uzytkownik uzytkownika пользователь пользователя 用户 ユーザー ユーザ 사용자`,
  account: `account acct acc login logon signin log sign profile konto konten compte cuenta conta employment
    contract work worked vertrag contrat contrato contratto dienst dienstverband beschaftigung учетной записи учетная запись
    账号 账户 アカウント ログイン 계정`,
  id: `id no nr num number code cd key ref ident identifier guid uuid nummer kennung kurzel numero numer codigo
    codice код номер 编号 番号 コード 번호 코드`,
  name: 'name nm label display full bezeichnung nom nombre nome naam namn nazwa libelle adı value имя название 名 名称 명 이름',
  badge: 'badge payroll clock sso net nt network',
  email: 'email mail emailaddress mailaddress upn почта 邮箱 メール メールアドレス 이메일',
  role: 'role rolle rollen rol roll rola ruolo ruoli papel perfil роль роли 角色 ロール 役割 역할',
  group: 'group grp gruppe gruppen groupe grupo gruppo groep grupp grupa группа группы グループ 그룹',
  step: 'step task activity permission perm entitlement privilege berechtigung aufgabe permiso',
  grant:
    'assignment grant granted membership access zuordnung zuweisung zugang zugriff affectation asignacion acceso',
  manager: `manager mgr supervisor boss superior reportsto vorgesetzter vorgesetzte vorgesetzten fuhrungskraft
    responsable superieur jefe responsabile gestor leidinggevende chef przelozony руководитель руководителя
    上司 上级 主管 상사`,
  title: 'job jobtitle position designation stelle puesto cargo poste',
  system: `system sys app platform application client mandant mdt tenant realm environment env instance tool software
    database anwendung systeme sistema systeem система 系统 システム 시스템`,
  type: 'type typ tipo kind category',
  status: `status stat state lifecycle standing durum zustand statut etat estado estatus stato situacao situacion toestand stan
    tila статус состояние 状态 狀態 状態 ステータス 상태`,
  on: `active activ actv enabled enable activated employed allowed can may aktiv aktiviert actif activo activa
    attivo abilitato habilitado ativo actief aktywny aktivni активен активна активный 有効 启用 在职 在籍 활성 재직`,
  off: `inactive disabled deactivated suspended locked lock blocked banned deleted removed archived terminated
    termed termd left leaver retired resigned offboarded expired frozen closed obsolete inaktiv deaktiviert
    gesperrt sperre geloscht ausgetreten ausgeschieden inactif desactive bloque verrouille suspendu supprime
    inactivo bloqueado deshabilitado desactivado suspendido eliminado disabilitato bloccato sospeso inativo
    desativado inactief geblokkeerd uitgeschakeld zablokowany заблокирован заблокирована отключен отключена уволен 禁用 停用 無効 비활성`,
  excluded: 'revoked exclude excluded exclusive exclusion exklusiv ausgeschlossen',
  not: 'not non un dis nicht',
  valid: 'valid validity effective eff gultig gultigkeit validite valido validez geldig giltig 유효',
  end: `end ending until till to thru through ende bis fin fine fim hasta au einde eind bitiş tot slut koniec окончания
    终止 终了 終了 结束 종료`,
  expiry: `expire expiry expiration exp sunset cutoff lapse ablauf lauftab expiracion caducidad vencimiento scadenza verval echeance
    истечения 有効期限 期限 过期 到期 만료`,
  leaving: `lastday lastworkingday termination term terminate leaving exit separation departure resignation offboarding
    deactivation deletion deprovisioning     austritt sortie depart baja cese cessazione demissao desligamento uitdienst uit zwolnienia увольнения
    离职 離職 退職 退社 퇴사 퇴직`,
  start: 'start from begin since beginn ab von debut inicio desde inizio vanaf ingang начала 开始 開始 시작',
  hire: `hire hired rehire rehired joining join joined added eintritt wiedereintritt embauche entree alta ingreso
    contratacion assunzione admissao zatrudnienia приема 入职 入社 입사`,
  date: 'date dt dat datetime time timestamp stamp ts at on day datum am fecha data tarih tarihi дата 日期 日 일 일자',
  filler: `is has flag flg ind indicator yn bool of the in de du del di da do der des la le d s utc current today
    primary main assigned latest recent most line direct hr hris sap erp ad ldap okta entra azure iam idm
    security business master record maintenance im stamm soft common c u x ist kennzeichen kz est es フラグ 区分 是否 여부`,
  /** About something other than who may work today, whatever stands beside it. */
  aside: `password pwd passwd passwort kennwort mfa 2fa 2sv sv otp totp factor sspr sync dirsync licence license
    licensed mailbox imap pop newsletter marketing notification verified marital married familienstand gender sex
    veteran disability hispanic diversity union smoker tax flsa exempt overtime salary salaried hourly bonus
    benefits fulltime parttime probation probezeit birth birthday birthdate dob geburtsdatum geburtstag naissance
    nacimiento nascita nascimento geboortedatum рождения smartcard encryption delegation delegated protected
    protection attempts eligible composite sammelrolle inherited option forecast receives`,
  /** A detail or a bit of history, which limits nobody unless another word says so. */
  detail: `last previous prev prior old former requested proposed letzte letzter dernier derniere ultimo ultima
    created creation create modified changed change updated update erstellt geandert erdat trdat seen review
    reviewed anniversary seniority promotion original description desc reason count admin administrator
    superuser privileged default contractor guest onleave vip remote pay required enrolled enforced`,
  remark:
    'comment note remark bemerkung kommentar notiz commentaire observaciones opmerking примечание 備考 备注',
} as const;

export type Concept = keyof typeof WORDS | 'level' | 'unknown';

const CONCEPTS = new Map<string, Concept>([
  ...Object.entries(WORDS).flatMap(([concept, words]) =>
    wordList(words).map((word) => [bare(word), concept as Concept] as const),
  ),
  ...[...LEVEL_WORDS.flat(), 'orgunit', 'org'].map((word) => [word, 'level'] as const),
]);

// Words of their own, except in "invalid" and "desactiva".
const NEGATING_PREFIX = /^(in|de|des)$/;
const LONGEST_WORD = 40;

export interface Word {
  text: string;
  concept: Concept;
}

/** A heading's words in their order. Words that are run together are split where all the parts are known. */
export function wordsIn(heading: string): Word[] {
  const spaced = heading
    .slice(0, 120)
    .replace(
      /reports?[\s_-]*to|business[\s_-]*unit|org[\s_-]*unit|last[\s_-]*(working[\s_-]*)?day|(e-?)?mail[\s_-]*address|e-mail|(full|part|over)[\s_-]*time|\bon[\s_-]*leave|läuft ab/gi,
      bare,
    )
    .replace(/\bn[º°]/gi, 'nr ')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ');
  const words = spaced
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(bare)
    .filter(Boolean)
    .flatMap((text) => split(text) ?? [{ text, concept: 'unknown' as const }]);
  // "No login" denies, where "No employé" counts.
  const denies = words[0]?.text === 'no' && ['account', 'grant', 'on'].includes(words[1]?.concept);
  return denies ? words.with(0, { text: 'no', concept: 'not' }) : words;
}

/** Into the fewest known words. */
function split(text: string): Word[] | undefined {
  if (text.length > LONGEST_WORD) return undefined;
  const best: (Word[] | undefined)[] = [[]];
  for (let end = 1; end <= text.length; end++) {
    for (let start = 0; start < end; start++) {
      const [before, part] = [best[start], text.slice(start, end)];
      const concept = before && CONCEPTS.get(part);
      // Of single letters, only the s of a plural or a German compound joins a word.
      const fits = part === text || !/^[a-z]$/.test(part) || (part === 's' && start > 2);
      if (concept && fits && before.length + 1 <= (best[end]?.length ?? Infinity))
        best[end] = [...before, { text: part, concept }];
    }
  }
  return best[text.length]?.map((word, i, all) =>
    NEGATING_PREFIX.test(word.text) && ['on', 'valid'].includes(all[i + 1]?.concept)
      ? { ...word, concept: 'not' }
      : word,
  );
}

export const conceptsIn = (heading: string): Set<Concept> =>
  new Set(wordsIn(heading).map(({ concept }) => concept));
