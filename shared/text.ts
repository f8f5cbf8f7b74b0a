/** The form in which names and emails are compared and searched. */
export function fold(text: string): string {
  // The round trip through upper case makes ß meet ss. Final sigma depends on position, so it goes.
  return text
    .normalize('NFKC')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .normalize('NFKC');
}

/** Length as a person counts it: an emoji or a rare Chinese character is one, not two. */
export function characterCount(text: string): number {
  return [...text].length;
}
