export const code = (text: string): string => `\`${text}\``;

export function table(header: string[], rows: string[][]): string {
  const lines = [header, header.map(() => '---'), ...rows];
  const line = (cells: string[]): string =>
    cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ');
  return lines.map((cells) => `| ${line(cells)} |`).join('\n');
}

export function page(title: string, ...parts: string[]): string {
  const origin = '<!-- `npm run reference` writes this page from the code. -->';
  return `${[origin, `# ${title}`, ...parts.filter(Boolean)].join('\n\n')}\n`;
}
