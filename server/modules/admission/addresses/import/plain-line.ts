import type { Fields, Skip } from '../../../../core/index.ts';
import { addCell, quote } from '../../../../core/index.ts';
import { saysNoBan } from './no-ban.ts';

type Line = Fields<'range' | 'reason' | 'expires' | 'duration' | 'action'>;

const DATE = /\d{1,4}[-/.]\d\d?[-/.]\d{1,4}/;

/** The lines of other programs' lists. Each group is named after the field that it holds. */
const DIALECTS = [
  // nginx and Apache
  /^(?<action>deny|allow)\s+(from\s+)?(?<range>[^\s;#]+)\s*;?\s*(#.*)?$/i,
  /^require\s+not\s+ip\s+(?<range>[^\s#]+)\s*(#.*)?$/i,
  // Source servers
  /^addip\s+(0(\.0*)?|(?<duration>[\d.]+))\s+"?(?<range>[^\s";]+)"?\s*(\/\/.*)?$/i,
  // ipset
  /^(ipset\s+)?(add|-A)\s+\S+\s+(?<range>\S+)(\s+-exist)?(\s+timeout\s+(0|(?<duration>\d+)))?(\s+comment\s+"(?<reason>[^"]*)")?(\s+(?<action>nomatch))?$/i,
  // iptables
  /^(ip6?tables\s+)?-[AI]\s+\S+\s+-s\s+(?<range>\S+)\s+-j\s+(?<action>\S+)(\s+--reject-with\s+\S+)?$/,
  // Minecraft before JSON: the address, when, by whom, until when, and why
  /^(?<range>[^|\s]+)\s*\|[^|]*\|[^|]*\|(?<expires>[^|]*)\|(?<reason>.*)$/,
  // SA-MP
  /^(?<range>\S+)\s+\[[\d/]+ \| [\d:]+\]\s.*? - (?<reason>.*)$/,
];

function inDialect(line: string): Line | undefined {
  for (const dialect of DIALECTS) {
    const groups = dialect.exec(line)?.groups;
    if (groups === undefined) continue;
    const fields: Line = {};
    for (const [name, cell = ''] of Object.entries(groups))
      addCell(fields, name as keyof Line, cell.trim());
    return fields;
  }
  return undefined;
}

/** Reads a line of a list that has no header. */
export function plainLine(given: string): Line | Skip {
  // The patterns would take long over a long run of spaces.
  const compact = given.trim().replace(/\s{2,}/g, (run) => (run.includes('\t') ? '\t' : ' '));
  const dialect = inDialect(compact);
  if (dialect) return dialect;
  const line = compact
    .replace(/^([\da-f.:]+) ?[-–] ?(?=[\da-f]+[.:])/i, '$1-')
    .replace(/^([\d.]+)\s+(?=255\.)/, '$1/');
  const [, range = '', rest = ''] = /^"?([^\s#;,"]*)"?(.*)$/s.exec(line) ?? [];
  // After a semicolon and a space comes a comment; after a bare one, perhaps a table's next cell.
  const cells = rest.replace(/#.*|\s;.*|^;\s.*/s, '');
  const isNote =
    /^\s*($|[,;\t]\s*$)|^[,;\t][^\d]*$/.test(cells) || (cells[0] === ';' && !DATE.test(cells));
  const mayChangeMeaning =
    /^;\d+(\.|\s*$)/.test(cells) || cells.split(/[,;\t"]/).some((cell) => saysNoBan(cell.trim()));
  if (isNote && !mayChangeMeaning) return { range: [range] };
  if (!/^[\d[]|:/.test(range)) return { range: [line] };
  return {
    why: `${quote(cells.trim())} follows the address. Put a # before a comment, or give a table a header such as ip,reason,expires.`,
  };
}
