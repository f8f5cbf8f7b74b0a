import { type Options, stringify } from 'csv-stringify/sync';
import type { ExportFormat } from '../../../../shared/schemas/exports.ts';

export type ExportRow = Record<string, unknown>;

interface Format {
  contentType: string;
  opening(columns: string[]): string;
  /** `first` is set for the rows that follow the opening. */
  rows(rows: ExportRow[], columns: string[], first: boolean): string;
  closing: string;
}

const CSV: Options = {
  record_delimiter: 'windows',
  escape_formulas: true,
  // Some spreadsheets split on these too.
  quoted_match: /[\r\n\t;]/,
  cast: { boolean: String },
};

/** The column `actor.name` is headed `actorName`. */
function headerOf(column: string): string {
  return column.replace(/\.(.)/, (_, initial: string) => initial.toUpperCase());
}

export const FORMATS: Record<ExportFormat, Format> = {
  csv: {
    contentType: 'text/csv; charset=utf-8',
    // Without the byte-order mark, Excel reads the file in the system's code page.
    opening: (columns) => `\uFEFF${stringify([columns.map(headerOf)], CSV)}`,
    rows: (rows, columns) => stringify(rows, { ...CSV, columns }),
    closing: '',
  },
  json: {
    contentType: 'application/json',
    opening: () => '[',
    rows: (rows, _columns, first) =>
      rows
        .map((row, index) => `${first && index === 0 ? '' : ','}\n${JSON.stringify(row)}`)
        .join(''),
    closing: '\n]\n',
  },
};
