import { invalidInput } from '../../base/invalid-input.ts';

const MAX_LINES = 1_000_000;
const MAX_LINE_LENGTH = 16_384;

export interface Line {
  number: number;
  text: string;
}

/** One at a time, since splitting a whole file at once would stall every socket. */
export function* linesOf(text: string): Generator<Line> {
  const ending = /\r{0,2}\n|\r|$/g;
  for (let number = 1; ending.lastIndex < text.length; number += 1) {
    if (number > MAX_LINES)
      throw invalidInput('text', `has more than ${MAX_LINES} lines; import it in parts`);
    const start = ending.lastIndex;
    const end = ending.exec(text)?.index ?? text.length;
    if (end - start > MAX_LINE_LENGTH)
      throw invalidInput('text', `line ${number} has more than ${MAX_LINE_LENGTH} characters`);
    yield { number, text: text.slice(start, end) };
  }
}

/** Blank, a spreadsheet's empty row, a comment, or DOS's end-of-file mark. */
export function saysNothing(line: string): boolean {
  return /^[\s,;"\p{Cc}]*$|^\s*"?(#|;|\/\/|```)/u.test(line);
}
