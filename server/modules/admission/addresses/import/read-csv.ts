import { finished } from 'node:stream/promises';
import { parse } from 'csv-parse';
import { invalidInput } from '../../../../base/invalid-input.ts';
import { inSteps } from '../../../../base/steps.ts';
import { parseBanRange } from '../ranges.ts';
import { type Fields, fieldNamed, type Visit } from './entry.ts';
import { linesOf, saysNothing } from './lines.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_WITHIN_LINES = 50;

export interface Header {
  line: number;
  delimiter: string;
  columns: (keyof Fields | undefined)[];
}

/** The row that names an address column, if one comes before the first address. */
export function findHeader(text: string): Header | null {
  let header: Header | null = null;
  for (const { number, text: line } of linesOf(text)) {
    if (number > HEADER_WITHIN_LINES) break;
    if (/^\s*(#|; )/.test(line)) continue;
    if (line.split(/[\s,;|"]+/).some(parseBanRange)) break;
    const splits = DELIMITERS.map((delimiter) => ({ delimiter, cells: line.split(delimiter) }));
    // The last such row wins, since a title such as "Banned IPs" reads like a header too.
    for (const { delimiter, cells } of splits.sort((a, b) => a.cells.length - b.cells.length)) {
      const columns = cells.map(fieldNamed);
      if (columns.includes('range')) header = { line: number, delimiter, columns };
    }
  }
  return header;
}

function fieldsOf(cells: string[], { columns }: Header): Fields {
  const fields: Fields = {};
  columns.forEach((name, index) => {
    // Exports put an apostrophe before what a spreadsheet would run.
    if (name) fields[name] ||= cells[index]?.trim().replace(/^'(?=[=+\-@\t\r])/, '');
  });
  return fields;
}

export async function readCsv(text: string, header: Header, visit: Visit): Promise<void> {
  const { delimiter, columns } = header;
  const lastExpiry = columns.lastIndexOf('expires');
  let nextLine = header.line + 1;
  const visitRow = (line: number, cells: string[]): void => {
    const fields = fieldsOf(cells, header);
    if (saysNothing(cells.join('')) && !parseBanRange(fields.range ?? '')) return;
    if (fields.range && fieldNamed(fields.range) === 'range')
      visit(line, { why: 'This repeats the header.' });
    else if (lastExpiry >= 0 && cells.slice(columns.length).some((cell) => cell.trim()))
      visit(line, {
        why: `This row has more cells than the header. Quote text that holds a "${delimiter}".`,
      });
    else visit(line, fields);
  };
  const parser = parse({
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    on_record: (cells: string[], { lines }) => {
      visitRow(nextLine, cells);
      nextLine = header.line + lines + 1;
      return null;
    },
  });
  const whole = finished(parser.resume()).then(
    () => true,
    () => false,
  );
  await inSteps(linesOf(text), ({ number, text: line }) => {
    if (number > header.line) parser.write(`${line}\n`);
    else if (number < header.line && !saysNothing(line) && !/^"?sep=/i.test(line))
      visit(number, { why: 'This stands above the header.' });
  });
  parser.end();
  if (!(await whole)) throw invalidInput('text', `a quote on line ${nextLine} is never closed`);
}
