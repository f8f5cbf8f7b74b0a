import { invalidInput } from '../../../../base/invalid-input.ts';
import { inSteps } from '../../../../base/steps.ts';
import { type Fields, fieldNamed, type Skip, type Visit } from './entry.ts';
import { type Line, linesOf, saysNothing } from './lines.ts';

const MAX_ELEMENT_LENGTH = 65_536;

function fieldsOf(json: string): Fields | Skip {
  let value: unknown;
  try {
    value = JSON.parse(json.replace(/,\s*\}\s*$/, '}'));
  } catch {
    return { why: 'This is not valid JSON.' };
  }
  if (typeof value === 'string') return { range: value.trim() };
  const fields: Fields = {};
  for (const [key, field] of Object.entries(value ?? {})) {
    const name = fieldNamed(key);
    if (name && field !== null)
      fields[name] ||= typeof field === 'string' ? field.trim() : JSON.stringify(field);
  }
  return fields;
}

/** Cuts an array into its elements, so that each has a line and none is parsed for long. */
function* elementsOf(text: string): Generator<Line> {
  let [line, firstLine, start, depth, quoted] = [1, 1, -1, 0, false];
  for (let at = 0; at < text.length; at += 1) {
    const char = text.charAt(at);
    if (char === '\n' || (char === '\r' && text.charAt(at + 1) !== '\n')) line += 1;
    if (start >= 0 && at - start > MAX_ELEMENT_LENGTH) break;
    if (quoted) {
      if (char === '\\') at += 1;
      quoted = char !== '"';
    } else if (depth === 1 && (char === ',' || char === ']')) {
      if (start >= 0) yield { number: firstLine, text: text.slice(start, at) };
      start = -1;
      if (char === ']') depth = 0;
    } else if (depth <= 1 && start < 0 && '#/;`'.includes(char)) {
      // A comment between entries runs to the end of its line.
      while (!'\r\n'.includes(text.charAt(at + 1))) at += 1;
    } else if (char > ' ') {
      if (depth === 0 && char !== '[')
        throw invalidInput('text', `line ${line} has text after the end of the JSON array`);
      if (depth === 1 && start < 0) [start, firstLine] = [at, line];
      if (char === '"') quoted = true;
      else if (char === '{' || char === '[') depth += 1;
      else if (char === '}' || char === ']') depth -= 1;
    }
  }
  if (depth !== 0)
    throw invalidInput(
      'text',
      `the JSON array breaks off in or after its entry on line ${firstLine}`,
    );
}

export function readJsonArray(text: string, visit: Visit): Promise<void> {
  return inSteps(elementsOf(text), (element) => visit(element.number, fieldsOf(element.text)));
}

export function readJsonLines(text: string, visit: Visit): Promise<void> {
  return inSteps(linesOf(text), ({ number, text: line }) => {
    if (!saysNothing(line)) visit(number, fieldsOf(line.trim().replace(/,$/, '')));
  });
}
