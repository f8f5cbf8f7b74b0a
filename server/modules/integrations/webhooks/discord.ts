import { isIPv4 } from 'node:net';
import type { WebhookPayload } from '../../../../shared/schemas/webhooks.ts';
import { SECOND } from '../../../../shared/time.ts';
import { WEBHOOK_EVENT_LABELS } from '../../../../shared/webhooks.ts';
import { isFullHostName } from '../../../base/host-names.ts';

/** Discord takes 1,024 characters in a field and 6,000 in an embed. At most three fields are long. */
const FIELD_LENGTH = 1024;
/** Discord trims a field, and refuses the message if nothing is left. */
const VISIBLE = /[^\s\p{Cc}\p{Cf}]/u;

/** The fields that a channel sees. An address is not among them, as moderators may not see one. */
const LABELS = {
  category: 'Category',
  decision: 'Decision',
  status: 'Decision',
  previousUsername: 'Previous name',
  reason: 'Reason',
  answer: 'Answer',
  text: 'Text',
  message: 'What happened',
};

/** Makes text inert: no markup, no link and nothing that looks like a mention. */
function plainText(text: string): string {
  let plain = '';
  // Half of a surrogate pair has no UTF-8 form.
  for (const character of text.replace(/\p{Cs}/gu, '\ufffd')) {
    const escaped = character.replace(/[\\*_~`|<>[\]()#:.+-]/, '\\$&').replace('@', '@\u200b');
    if (plain.length + escaped.length >= FIELD_LENGTH) return `${plain}…`;
    plain += escaped;
  }
  return plain;
}

/** Discord refuses the whole message for a link whose host is not a full name or an IPv4 address. */
function isLinkable(siteUrl: string): boolean {
  const { hostname } = new URL(siteUrl);
  return isIPv4(hostname) ? !hostname.startsWith('127.') : isFullHostName(hostname);
}

function pathOf({ type, data }: WebhookPayload, playerId: string | undefined): string {
  if (type === 'security.critical') return '/security';
  if (data.caseId) return `/cases/${data.caseId}`;
  if (data.appealId) return '/appeals';
  return playerId ? `/players/${playerId}` : '/webhooks';
}

export function discordMessage(payload: WebhookPayload, siteUrl: string): object {
  const { type, timestamp, data } = payload;
  const player = data.player as { id: string; username: string | null } | null | undefined;
  const fields: { name: string; value: string }[] = [];
  if (player)
    fields.push({ name: 'Player', value: plainText(player.username ?? 'Erased account') });
  for (const [key, name] of Object.entries(LABELS)) {
    const value = data[key];
    if (typeof value === 'string' && VISIBLE.test(value))
      fields.push({ name, value: plainText(value) });
  }
  if (data.expiresAt !== undefined) {
    const seconds = Math.floor(Date.parse(String(data.expiresAt)) / SECOND);
    fields.push({
      name: 'Until',
      value: data.expiresAt === null ? 'Permanent' : `<t:${seconds}:f>`,
    });
  }
  const url = isLinkable(siteUrl) ? `${siteUrl}${pathOf(payload, player?.id)}` : undefined;
  return {
    allowed_mentions: { parse: [] },
    embeds: [{ title: WEBHOOK_EVENT_LABELS[type], url, timestamp, fields }],
  };
}
