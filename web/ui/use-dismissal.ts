import { useState } from 'react';

/** Whether a panel was dismissed in this browser, and the way to dismiss it. */
export function useDismissal(key: string): [dismissed: boolean, dismiss: () => void] {
  const [dismissed, setDismissed] = useState(() => localStorage.getItem(key) !== null);

  function dismiss(): void {
    localStorage.setItem(key, 'yes');
    setDismissed(true);
  }

  return [dismissed, dismiss];
}
