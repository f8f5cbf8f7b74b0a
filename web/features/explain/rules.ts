import type { Blocker, Rule } from '../../../shared/schemas/explain.ts';

export const RULE_LABELS: Record<Rule, string> = {
  addressBan: 'Address banned by staff',
  autoBan: 'Automatic ban',
  connectsPerAddress: 'Connections from the address',
  userBan: 'Account banned',
  erased: 'Account erased',
  connectsPerUser: 'Connections by the player',
  socketsPerUser: 'Open sockets',
  maxSockets: 'A full server',
  fairShare: 'Too many calls at once',
  publishBytesPerSecond: 'Publishing faster than a listener reads',
  lockout: 'Failed sign-ins to the account',
  passwordReset: 'Password reset by staff',
  failedSignInsPerAddress: 'Failed sign-ins from the address',
  signUpsPerAddress: 'Sign-ups from the address',
};

export const STOPS_LABELS: Record<Blocker['stops'], string> = {
  everything: 'Stops everything',
  socket: 'Stops new sockets',
  signIn: 'Stops sign-in',
  signUp: 'Stops sign-up',
  excess: 'Slows them down',
};

export function usageOf(count: number, limit: number): string {
  return `${count.toLocaleString()} of ${limit.toLocaleString()}`;
}
