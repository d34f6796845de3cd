import { systemOf } from '../../../model/directory.ts';
import {
  type Claim,
  type GrantSource,
  grantSourcesOf,
  type Withdrawal,
  withGrantSources,
} from '../../../model/grant-sources.ts';
import { byId, labelIn } from '../../../model/queries/lookup.ts';
import { labelOf, type Role, type Workflow } from '../../../model/workflow.ts';
import { GRANT_FIELDS, hasAny } from '../fields.ts';
import { fold, listSome } from '../words.ts';
import { byDigests, type Digests, digestsOf, isOwnExport } from './editions.ts';
import type { Context, Grants } from './entries.ts';

type Holders = 'users' | 'roles';
type List = 'roles' | 'steps';
type Lists = Pick<Claim, List>;
/** The names of the roles and steps to which each thing happened. */
type Changes = Record<'granted' | 'revoked' | 'keptFromOthers' | 'withdrawnByOne', string[]>;

interface Holder {
  among: Holders;
  id: string;
  held: Lists;
  /** How to name them in a notice of gains and losses. Absent for one who is new. */
  describe?: () => string;
  /** Whether a role's absence from the table means "no". */
  coversRole: (id: string) => boolean;
}

const LISTS = ['roles', 'steps'] as const;
const NONE: readonly never[] = [];

/**
 * Sets grants by what all the tables say. A table replaces what its own last edition gave, and what no table is
 * known to have given. What different tables give adds up, unless one of them has it as withdrawn.
 */
export class Regranter {
  private readonly digests: Digests;
  private readonly lastEdition?: GrantSource;
  private readonly others: readonly GrantSource[];
  private readonly claims = { users: new Map<string, Claim>(), roles: new Map<string, Claim>() };
  private readonly isSource: boolean;
  private readonly heedsOthers: boolean;

  /** `workflow` has the roles and steps that the table creates. */
  constructor(
    private readonly workflow: Workflow,
    private readonly context: Context,
  ) {
    const { table, choices } = context;
    const sources = grantSourcesOf(workflow);
    this.digests = digestsOf(table, choices);
    const alike = sources.filter((source) => source.table === this.digests.table);
    // Under another file name it is still the same table if it speaks of the same roles or steps.
    this.lastEdition =
      alike.find(({ origin }) => origin === this.digests.origin) ??
      alike.find((source) => this.sharesGrants(source));
    this.others = sources.filter((source) => source !== this.lastEdition);
    // An export of ours holds what all the tables gave, so what was taken out of it is gone.
    this.isSource = hasAny(choices.fields, [...GRANT_FIELDS, 'inherits']) && !isOwnExport(table);
    this.heedsOthers = this.isSource && !choices.replaceGrants && this.others.length > 0;
  }

  /** The holder's two lists once the table has had its say. */
  regrant(holder: Holder, listed: Grants): Lists {
    const { among, id, held, describe } = holder;
    const { choices } = this.context;
    const theirs = this.claimsOfOthers(among, id);
    const earlier = this.lastEdition && byId(this.lastEdition[among]).get(id);
    const own = this.claim(among, id, listed, holder.coversRole);
    if (!describe && theirs.length === 0 && !earlier && !held.roles && !held.steps) return own;
    const changes: Changes = { granted: [], revoked: [], keptFromOthers: [], withdrawnByOne: [] };
    const update = (list: List) => {
      const had = held[list] ?? NONE;
      if (had.length === 0 && !own[list] && theirs.length === 0) return held[list];
      const stays = this.staysUnlisted(list, listed, holder.coversRole);
      // What a table once gave may have been deleted from the workflow since.
      const exists = (item: string) => byId<Role>(this.workflow[list]).has(item);
      const given = new Set(theirs.flatMap((claim) => claim[list] ?? []).filter(exists));
      const [before, wanted] = [new Set(had), new Set(listed[list])];
      const deniers = theirs.length === 0 || choices.keepGrants ? theirs : [own, ...theirs];
      const fateOf = (item: string): keyof Changes | undefined => {
        if (!wanted.has(item) && !given.has(item) && !stays(item)) return 'revoked';
        if (deniers.some((claim) => this.withdraws(claim, list, item))) return 'withdrawnByOne';
        if (!before.has(item)) return 'granted';
        return wanted.has(item) || stays(item) ? undefined : 'keptFromOthers';
      };
      const back = earlier ? [...given].filter((item) => this.withdraws(earlier, list, item)) : NONE;
      const has = [...new Set([...had, ...wanted, ...back])].filter((item) => {
        const fate = fateOf(item);
        if (fate) changes[fate].push(labelIn(this.workflow[list], item));
        return fate !== 'revoked' && fate !== 'withdrawnByOne';
      });
      if (has.length === had.length && has.every((item, i) => item === had[i])) return held[list];
      return has.length > 0 ? has : undefined;
    };
    const lists = { roles: update('roles'), steps: update('steps') };
    this.report(holder, changes);
    return lists;
  }

  private report({ id, describe }: Holder, changes: Changes): void {
    const { grants, notices } = this.context;
    const report = (topic: keyof Changes, isDoubt?: (names: string[]) => boolean) => {
      const names = changes[topic];
      if (names.length > 0) notices.add(topic, `${describe?.() ?? id}: ${listSome(names)}`, isDoubt?.(names));
    };
    const isMentioned = (name: string) => grants.cells.mentions(name);
    if (describe) report('granted');
    report('withdrawnByOne');
    // What the table never mentions, or another file gave, may be another system's, and then the order of the files decided.
    const isRenamed = !!this.lastEdition && this.lastEdition.origin !== this.digests.origin;
    report('revoked', (names) => isRenamed || !names.every(isMentioned));
    // A table not seen before may be an old one with other headings.
    report('keptFromOthers', (names) => !this.lastEdition || names.some(isMentioned));
  }

  /** Records what the table says of a holder, together with what its last edition said that still holds. */
  claim(among: Holders, id: string, listed: Grants, coversRole = this.context.grants.coversRole): Claim {
    const earlier = this.lastEdition && byId(this.lastEdition[among]).get(id);
    const claim: Claim = { id };
    for (const list of LISTS) {
      const kept = earlier?.[list]?.filter(this.staysUnlisted(list, listed, coversRole));
      const all = kept ? [...kept, ...listed[list]] : listed[list];
      if (all.length > 0) claim[list] = [...new Set(all)];
    }
    // A role that ran out and was given again is in force.
    const withdrawn = listed.withdrawn?.filter(
      (one) => !LISTS.some((list) => listed[list].some((item) => this.names(one, list, item))),
    );
    if (withdrawn?.length) claim.withdrawn = withdrawn;
    this.claims[among].set(id, claim);
    return claim;
  }

  /** The names of what other tables give a person. */
  givenByOthers(userId: string): string[] {
    return this.claimsOfOthers('users', userId).flatMap((claim) =>
      LISTS.flatMap((list) => (claim[list] ?? NONE).map((item) => labelIn(this.workflow[list], item))),
    );
  }

  /** The workflow with what the table was found to say. */
  remember(workflow: Workflow): Workflow {
    if (!this.isSource) return workflow;
    const saysAnything = (claim: Claim) => claim.roles ?? claim.steps ?? claim.withdrawn;
    const updated = (among: Holders) => {
      const claims = this.claims[among];
      const earlier = this.lastEdition?.[among];
      const all = earlier ? new Map([...byId(earlier), ...claims]) : claims;
      return [...all.values()].filter(saysAnything);
    };
    const unlisted = (source: GrantSource, among: Holders) =>
      source[among].filter(({ id }) => this.heedsOthers || !this.claims[among].has(id));
    const sources = [
      ...this.others.map((one) => ({ ...one, users: unlisted(one, 'users'), roles: unlisted(one, 'roles') })),
      { ...this.digests, users: updated('users'), roles: updated('roles') },
    ]
      .filter(({ users, roles }) => users.length + roles.length > 0)
      .sort(byDigests);
    const old = grantSourcesOf(workflow);
    const isSame = sources.length === old.length && JSON.stringify(sources) === JSON.stringify(old);
    return isSame ? workflow : withGrantSources(workflow, sources);
  }

  private sharesGrants({ users, roles }: GrantSource): boolean {
    const mentions = (list: List) => (item: string) =>
      this.context.grants.cells.mentions(labelIn(this.workflow[list], item));
    return [...users, ...roles].some((claim) => LISTS.some((list) => claim[list]?.some(mentions(list))));
  }

  private claimsOfOthers(among: Holders, id: string): readonly Claim[] {
    return this.heedsOthers ? this.others.flatMap((source) => byId(source[among]).get(id) ?? []) : NONE;
  }

  private staysUnlisted(list: List, listed: Grants, coversRole: Holder['coversRole']) {
    const { choices, grants } = this.context;
    const covers = list === 'roles' ? coversRole : grants.coversStep;
    return (item: string) => choices.keepGrants || !!listed.isIncomplete || !covers(item);
  }

  private withdraws({ withdrawn }: Claim, list: List, item: string): boolean {
    return !!withdrawn?.some((one) => this.names(one, list, item));
  }

  private names({ name, system }: Withdrawal, list: List, id: string): boolean {
    const item = byId<Role>(this.workflow[list]).get(id);
    if (!item) return false;
    const owner = list === 'roles' ? systemOf(item) : undefined;
    if (system && owner && fold(system) !== fold(owner)) return false;
    const spellings = [name, ...(system ? [`${name} (${system})`] : [])].map(fold);
    return spellings.includes(fold(id)) || spellings.includes(fold(labelOf(item)));
  }
}
