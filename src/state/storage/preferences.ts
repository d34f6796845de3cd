// Small things worth remembering, which the page can do without when storage is denied.
type Preference =
  'open' | 'hint-dismissed' | 'persistence-asked' | 'permissions-rows' | 'rules-view' | 'people-grouping';

/** This tab's value if it has one, else the last that any tab set. */
export function recall(name: Preference): string | undefined {
  try {
    return (
      sessionStorage.getItem(`foureyes.${name}`) ?? localStorage.getItem(`foureyes.${name}`) ?? undefined
    );
  } catch {
    return undefined;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    sessionStorage.setItem(`foureyes.${name}`, value);
    localStorage.setItem(`foureyes.${name}`, value);
  } catch {
    // The default applies on the next visit.
  }
}
