import type { Fields, Layout } from '../../../../core/index.ts';
import { plainLine } from './plain-line.ts';

export type Field =
  | 'range'
  | 'first'
  | 'last'
  | 'mask'
  | 'size'
  | 'reason'
  | 'expires'
  | 'created'
  | 'duration'
  | 'inForce'
  | 'ended'
  | 'action'
  | 'status'
  | 'reference';

export type Entry = Fields<Field>;

const ADDRESS =
  /(?<![\d.])\d{1,3}\.\d{1,3}\.[\d*]|[\da-f]{1,4}:(:|[\da-f]{1,4}:(:|[\da-f]{0,4}:))/i;

/** Among others, every column that is known to change what a row means. */
export const ADDRESS_LAYOUT: Layout<Field> = {
  names: [
    ['reference', /^addressref$/],
    [
      'ended',
      /^(is)?(lifted|revoked|unbanned|removed|deleted|disabled|inactive|pardoned)(at|on|date)?$/,
    ],
    ['ended', /^(is)?(expired|allow(ed)?|(allow|white)list(ed)?|exempt|simulated)$/],
    ['inForce', /^(is)?(active|enabled?|inforce|blocked)$|^isbanned$/],
    ['action', /^(action|policy|access|verdict|decision)$/],
    ['status', /^(ban|list)?(status|state|type|kind|list|mode|rule|banned)$/],
    ['mask', /^(sub)?(net)?(mask|bits)$|^(prefix|mask|cidr)(len|length|bits|size)$/],
    ['size', /^(num|numberof)(ips|addresses|hosts)$|^(ip|address|host)count$|^rangesize$/],
    [
      'range',
      /^(?!(banned)?(e?s)?$)(banned)?(ip(v[46])?)?(range|cidr|address|addr|network|subnet|prefix)?(e?s)?$/,
    ],
    ['first', /^(ip|range|address)?(first|start|from|begin)(ip|address|addr)?$|^value$/],
    ['last', /^(ip|range|address)(last|end|to)$|^(last|end|to)(ip|address|addr)$|^last$/],
    ['reason', /^(ban)?(reason|comment|note|description)s?$/],
    ['expires', /expir|until|^(ban)?end(s|sat|date|time)?$|^(valid)?to$|^unban(at|on|date|time)$/],
    ['created', /^(ban|banned|created|added|start)(at|on|date)$|^(date|created|added)$/],
    ['duration', /^(ban)?(duration|length|ttl|timeout)/],
  ],
  keys: ['range', 'first'],
  prose: ['reason', 'created', 'reference'],
  isRecord: (line) => ADDRESS.test(line),
  plainLine,
};
