/** What a column can mean, with the label that the preview shows for it. */
export const FIELDS = {
  ignore: 'Not used',
  id: 'Id or login',
  name: 'Name',
  'first-name': 'First name',
  'last-name': 'Last name',
  email: 'E-mail',
  manager: 'Manager',
  title: 'Job title',
  level: 'Unit at one level',
  path: 'Unit path or DN',
  roles: 'Roles',
  system: 'System of the role',
  inherits: 'Inherited roles',
  steps: 'Steps',
  'step-mark': 'Step marks',
  'role-mark': 'Role marks',
  pin: 'Step to pin',
  condition: 'Condition of a pin',
  status: 'Account status',
  disabled: 'Is disabled',
  'account-type': 'Type of account',
  'account-starts': 'Account starts',
  'account-ends': 'Account ends',
  'grant-status': 'Grant status',
  excluded: 'Grant is excluded',
  'valid-from': 'Grant starts',
  'valid-to': 'Grant ends',
  kind: 'Kind of row',
} as const;

export type Field = keyof typeof FIELDS;

const SINGLE: readonly Field[] = [
  'id',
  'name',
  'first-name',
  'last-name',
  'title',
  'path',
  'system',
  'pin',
  'condition',
  'kind',
];

export const GRANT_FIELDS: readonly Field[] = ['roles', 'steps', 'step-mark', 'role-mark'];
export const DATE_FIELDS: readonly Field[] = ['account-starts', 'account-ends', 'valid-from', 'valid-to'];
/** The columns by which a row may not count. */
export const LIMITING_FIELDS: readonly Field[] = [
  'status',
  'disabled',
  'account-type',
  'grant-status',
  'excluded',
  ...DATE_FIELDS,
];

export const hasAny = (fields: readonly Field[], wanted: readonly Field[]): boolean =>
  fields.some((field) => wanted.includes(field));

export const isSingle = (field: Field): boolean => SINGLE.includes(field);

export const columnsOf = (fields: readonly Field[], wanted: Field): number[] =>
  fields.flatMap((field, column) => (field === wanted ? [column] : []));

export const areRivals = (a: Field, b: Field): boolean =>
  (a === b && isSingle(a)) || (a === 'path' && b === 'level') || (a === 'level' && b === 'path');

/** Without an id column, people go by their names. */
export const listsPeople = (fields: readonly Field[]): boolean =>
  fields.some((field) => field === 'id' || field === 'name' || field === 'last-name');

export const TABLE_LAYOUTS = {
  people: 'People, with any roles or steps',
  roles: 'Roles and their steps',
  'people-grid': 'Grid of people × steps',
  'role-grid': 'Grid of roles × steps',
  plan: 'A plan, to pin',
} as const;

export type TableLayout = keyof typeof TABLE_LAYOUTS;

/** The columns decide the layout; choosing one only steers the guess at the columns. */
export function layoutOf(fields: readonly Field[]): TableLayout {
  const isRoles = !listsPeople(fields) && fields.includes('roles');
  if (fields.includes('pin')) return 'plan';
  if (fields.includes('step-mark')) return isRoles ? 'role-grid' : 'people-grid';
  return isRoles ? 'roles' : 'people';
}
