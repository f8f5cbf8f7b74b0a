/** The value that `fraction` of `values` do not exceed. */
export function percentile(values: number[], fraction: number): number {
  return (
    values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * fraction) - 1)] ??
    Number.NaN
  );
}

export function median(values: number[]): number {
  return percentile(values, 0.5);
}

export function figure(value: number): string {
  return value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}

/** The median, then the least and the most. */
export function spread(values: number[]): string {
  return `${figure(median(values))} (${figure(Math.min(...values))} to ${figure(Math.max(...values))})`;
}

export function verdict(holds: boolean): string {
  return holds ? 'holds' : '**missed**';
}

/** As Markdown, the form in which the manual holds the figures. */
export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]): string =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)).join(' | ')} |`;
  console.log(
    ['', `### ${title}`, '', line(header), line(header.map(() => '---')), ...rows.map(line)].join(
      '\n',
    ),
  );
}

export function progress(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** A row of a table of targets: each round's ratio, judged by their median. */
export function ratioRow(
  name: string,
  own: number[],
  other: number[],
  most: number,
): (string | number)[] {
  const ratios = own.map((value, round) => value / Number(other[round]));
  return [name, spread(own), spread(other), spread(ratios), most, verdict(median(ratios) <= most)];
}
