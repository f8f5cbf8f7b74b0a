const KEY = 'gatehouse.impersonation';

/**
 * Opens `/play` in a new tab, which starts with a copy of this tab's `sessionStorage`. That keeps the
 * token out of URLs and away from every other tab. `false` if the browser blocked the tab.
 */
export function openImpersonation(token: string): boolean {
  sessionStorage.setItem(KEY, token);
  try {
    const tab = window.open('/play');
    if (tab) tab.opener = null;
    return tab !== null;
  } finally {
    sessionStorage.removeItem(KEY);
  }
}

/** The token that this tab was opened with, if any. */
export function impersonationToken(): string | null {
  return sessionStorage.getItem(KEY);
}

export function forgetImpersonation(): void {
  sessionStorage.removeItem(KEY);
}
