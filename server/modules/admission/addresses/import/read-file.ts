import type { ImportFormat } from '../../../../../shared/schemas/addresses.ts';
import { inSteps } from '../../../../base/steps.ts';
import { type Fields, quote, type Skip, type Visit } from './entry.ts';
import { linesOf, saysNothing } from './lines.ts';
import { findHeader, readCsv } from './read-csv.ts';
import { readJsonArray, readJsonLines } from './read-json.ts';

const DATE = /\d{1,4}[-/.]\d\d?[-/.]\d{1,4}/;

function listEntry(line: string): Fields | Skip {
  const [, range = '', rest = ''] = /^\s*"?([^\s#;,"]*)"?(.*)$/s.exec(line) ?? [];
  // After a semicolon and a space comes a comment; after a bare one, perhaps a table's next cell.
  const cells = rest.replace(/#.*|\s;.*|^;\s.*/s, '');
  const isNote =
    /^\s*($|[,;\t]\s*$)|^[,;\t][^\d]*$/.test(cells) || (cells[0] === ';' && !DATE.test(cells));
  if (isNote || !/^[\d[]|:/.test(range)) return { range: isNote ? range : line.trim() };
  return {
    why: `${quote(cells.trim())} follows the address. Put a # before a comment, or give a table a header such as ip,reason,expires.`,
  };
}

function readList(text: string, visit: Visit): Promise<void> {
  return inSteps(linesOf(text), ({ number, text: line }) => {
    if (!saysNothing(line)) visit(number, listEntry(line));
  });
}

/** Detects the format, and visits each line that is neither blank nor a comment. */
export async function readFile(content: string, visit: Visit): Promise<ImportFormat> {
  const text = content.startsWith('\uFEFF') ? content.slice(1) : content;
  const opening = text.slice(0, 8192);
  const array = /^[ \t]*\[\s*[{"\]]/m.exec(opening);
  if (
    array &&
    opening
      .slice(0, array.index)
      .split(/[\r\n]/)
      .every(saysNothing)
  )
    return readJsonArray(text, visit).then(() => 'json');
  if (/^[ \t]*\{\s*"/m.test(opening)) return readJsonLines(text, visit).then(() => 'jsonl');
  const header = findHeader(text);
  if (header) return readCsv(text, header, visit).then(() => 'csv');
  return readList(text, visit).then(() => 'list');
}
