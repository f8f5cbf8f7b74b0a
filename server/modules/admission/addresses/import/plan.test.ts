import { expect, test } from 'vitest';
import { CLI_ACTOR } from '../../../../core/index.ts';
import { shareServer } from '../../../../testing/server.ts';
import { planImport } from './plan.ts';

const sharedServer = shareServer();
const plan = async (text) => planImport((await sharedServer()).services, CLI_ACTOR, text);

const ONE = ['203.0.113.9'];
const BLOCK = ['198.51.100.0/24'];

test.each([
  ['deny 203.0.113.9;', ONE],
  ['  Deny from 203.0.113.9 # spam', ONE],
  ['Require not ip 198.51.100.0/24', BLOCK],
  ['addip 0 203.0.113.9', ONE],
  ['addip 0.0 203.0.113.9', ONE],
  ['add bad 198.51.100.0/24', BLOCK],
  ['add bad 198.51.100.0/24 timeout 0 comment "spam"', BLOCK],
  ['-A INPUT -s 203.0.113.9/32 -j DROP', ONE],
  ['198.51.100.0-198.51.100.255', BLOCK],
  ['198.51.100.0 - 198.51.100.255 # spam', BLOCK],
  ['198.51.100.0-255', BLOCK],
  ['198.51.100.1-198.51.100.4', ['198.51.100.1', '198.51.100.2/31', '198.51.100.4']],
  ['2001:db8::-2001:db8:0:1::ffff', ['2001:db8::/63']],
  ['198.51.100.*', BLOCK],
  ['198.51.*.*', ['198.51.0.0/16']],
  ['198.51.100.0 255.255.255.0', BLOCK],
  ['198.51.100.0/255.255.255.0', BLOCK],
  ['203.0.113.9|2013-01-02 10:00:00 +0100|Ann|Forever|Griefing', ONE],
  ['203.0.113.9 [15/12/12 | 00:34:55] Ann - BAN', ONE],
  ['Ip:203.0.113.9', ONE],
  ['Range:198.51.100.0/24', BLOCK],
  ['Ip:2001:db8::1', ['2001:db8::/64']],
  [
    'id,source,ip,reason,action,expiration,simulated\n1,cscli,Ip:203.0.113.9,ssh,ban,3h59m5.1s,false',
    ONE,
  ],
  ['ip,netmask\n198.51.100.0,255.255.255.0', BLOCK],
  ['ip;prefix\n198.51.100.0;24', BLOCK],
  ['ip,last_ip\n198.51.100.0,198.51.100.255', BLOCK],
  ['start,end\n198.51.100.0,198.51.100.255', BLOCK],
  ['ip_from,ip_to\n198.51.100.0,198.51.100.255', BLOCK],
  ['ip,num_addresses\n198.51.100.0,256', BLOCK],
  ['[{"ip":"198.51.100.0","mask":24,"active":true}]', BLOCK],
  ['ip,action,active,type\n203.0.113.9,deny,1,spam', ONE],
])('%j is read', async (text, ranges) => {
  const { bans, skipped } = await plan(text);
  expect([[...bans.keys()], skipped]).toEqual([ranges, []]);
});

test.each([
  ['allow 203.0.113.9;', 'not a ban'],
  ['203.0.113.9,allow', 'follows the address'],
  ['203.0.113.9,Ann,unbanned', 'follows the address'],
  ['198.51.100.0;24', 'follows the address'],
  ['ip,banned\n203.0.113.9,f', 'not a ban'],
  ['ip,is_banned\n203.0.113.9,0', 'not marked as active'],
  ['ip,unban_date\n203.0.113.9,2020-01-20', 'expired'],
  ['addip 30 203.0.113.9', 'duration'],
  ['add bad 203.0.113.9 timeout 600', 'duration'],
  ['add bad 203.0.113.9 nomatch', 'not a ban'],
  ['-A INPUT -s 203.0.113.9 -j ACCEPT', 'not a ban'],
  ['203.0.113.9|2013-01-02|Ann|2014-01-02 10:00:00 +0100|Griefing', 'expired'],
  ['198.51.100.9-198.51.100.1', 'not an address'],
  ['198.*.100.1', 'not an address'],
  ['9.255.255.0-10.0.0.1', 'private'],
  ['0.0.0.0-255.255.255.255', 'covers'],
  ['ip,action\n203.0.113.9,allow', 'not a ban'],
  ['ip,action\n203.0.113.9,log', 'not a ban'],
  ['ip,type\n203.0.113.9,whitelist', 'not a ban'],
  ['ip,active\n203.0.113.9,0', 'not marked as active'],
  ['{"ip":"203.0.113.9","enabled":false}', 'not marked as active'],
  ['ip,revoked_at\n203.0.113.9,2030-01-01', 'lifted'],
  ['ip,netmask\n198.51.100.0,255.0.255.0', '255.0.255.0'],
  ['ip,last_ip\n198.51.100.0,unknown', 'unknown'],
  ['ip,reason,active\n203.0.113.9,spam, eggs,0', 'more cells'],
  ['range,addressRef\n203.0.*.*,abc', 'masked'],
  ['ip,expires\n203.0.113.9,01/03/2032', 'ambiguous'],
])('%j is skipped with its cause', async (text, cause) => {
  const { bans, skipped } = await plan(text);
  expect([bans.size, skipped]).toEqual([
    0,
    [{ line: expect.any(Number), why: expect.stringContaining(cause) }],
  ]);
});

test('a date is settled by another row, or by the day on which a ban was made', async () => {
  for (const rest of ['\n203.0.113.8,20/01/2032', ',20/01/2031']) {
    const { bans } = await plan(`ip,expires,created\n203.0.113.9,01/03/2032${rest}`);
    expect(bans.get('203.0.113.9').expiresAt).toBe(Date.parse('2032-03-01'));
  }
});
