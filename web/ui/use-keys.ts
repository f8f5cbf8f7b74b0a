import { useWindowEvent } from '@mantine/hooks';

const TYPING = 'input:not([type=radio], [type=checkbox], [type=range]), textarea, select';
const OVERLAY = '[role=dialog], [role=menu]';

/** On a layout without Latin letters or unshifted digits, the key's place counts instead. */
export function namesOf({ key, code }: KeyboardEvent): string[] {
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  const names = place && !/^[a-z\d?]$/i.test(key) ? [key, place] : [key];
  return names.map((name) => name.toLowerCase());
}

export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.closest(TYPING) !== null;
}

/** Single-key shortcuts. None fires while typing, from a held key, or from under a dialog. */
export function useKeys(keys: Record<string, () => void>): void {
  useWindowEvent('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    // Otherwise a held Enter would press whatever has the focus on the next case.
    if (event.repeat && event.key === 'Enter') event.preventDefault();
    if (event.repeat) return;
    if (isTyping(event) || document.querySelector(OVERLAY)) return;
    const run = namesOf(event)
      .map((name) => keys[name])
      .find(Boolean);
    if (!run) return;
    event.preventDefault();
    run();
  });
}
