import { IconUsers } from '@tabler/icons-react';
import { can, type Ranked } from '../../../shared/permissions.ts';
import { fold } from '../../../shared/text.ts';
import { api } from '../../client/api.ts';
import { banAddressAction, importAction } from '../../features/addresses/address-actions.tsx';
import { announceAction } from '../../features/announcements/announce-action.tsx';
import { newKeyAction } from '../../features/api-keys/key-actions.tsx';
import { newInviteAction } from '../../features/invites/invite-actions.tsx';
import { findPlayers } from '../../features/players/find-players.ts';
import { newWebhookAction } from '../../features/webhooks/webhook-actions.tsx';
import { isAddressRef, isWholeAddress } from '../../ui/addresses.ts';
import { type Choice, choicesOf, type Found, matching } from './choice.ts';
import {
  addressChoices,
  gameChoice,
  inviteChoice,
  playerChoice,
  rangeChoice,
  type Searcher,
} from './findings.tsx';

const PLAYERS_SHOWN = 5;

function commands(viewer: Ranked): Choice[] {
  const { role } = viewer;
  return choicesOf(
    [
      announceAction(viewer),
      banAddressAction(viewer),
      { ...importAction(viewer), label: 'Import address bans' },
      { ...newInviteAction, hidden: !can(role, 'invites.manage') },
      { ...newKeyAction, label: 'New API key', hidden: !can(role, 'apiKeys.manage') },
      { ...newWebhookAction, hidden: !can(role, 'webhooks.manage') },
    ],
    'Commands',
  );
}

async function players(searcher: Searcher, query: string): Promise<Choice[]> {
  const partial = await findPlayers(query, PLAYERS_SHOWN);
  const choices = partial.items.map((user) => playerChoice(searcher, user));
  if (partial.nextCursor === null) return choices;
  return choices.concat({
    key: 'all players',
    group: 'Players',
    label: `All ${partial.total.toLocaleString()}${partial.totalCapped ? '+' : ''} matches`,
    icon: IconUsers,
    run: () => searcher.navigate({ to: '/players', search: { query } }),
  });
}

async function codes(searcher: Searcher, text: string): Promise<Choice[]> {
  // A pasted link to a game or an invite ends in its code.
  const code = text.split(/[#/]/).at(-1) ?? '';
  if (code === '' || code.length > 64) return [];
  const [games, invites] = await Promise.all([
    api.games.list.query({ code }),
    can(searcher.viewer.role, 'invites.manage')
      ? api.invites.list.query({ code, includeInactive: true })
      : { items: [] },
  ]);
  return [
    ...games.items.map((game) => gameChoice(searcher, game)),
    ...invites.items.map((invite) => inviteChoice(searcher, invite)),
  ];
}

async function addresses(searcher: Searcher, address: string): Promise<Choice[]> {
  if (address.includes('/')) return [rangeChoice(searcher, address)];
  return addressChoices(searcher, await api.security.explain.query({ address }));
}

async function playersAt(searcher: Searcher, range: string): Promise<Choice[]> {
  if (!can(searcher.viewer.role, 'addresses.manage')) return [];
  const { accounts } = await api.addresses.preview.query({ range });
  const users = await Promise.all(
    accounts.slice(0, PLAYERS_SHOWN).map(({ id }) => api.users.get.query({ userId: id })),
  );
  return users.map((user) => playerChoice(searcher, user, 'Signed in from there'));
}

/** All that `text` may mean. It asks for nothing that the role would be refused. */
export async function find(searcher: Searcher, text: string): Promise<Found> {
  const offered = matching(commands(searcher.viewer), text);
  if (text === '') return { choices: offered };

  const literal = isWholeAddress(text);
  const email = fold(text).includes('@');
  const masked = (literal || email) && !can(searcher.viewer.role, 'personalData.view');
  const address = isAddressRef(text) || (literal && !masked);
  const found = await Promise.all([
    address ? addresses(searcher, text) : codes(searcher, text),
    address ? playersAt(searcher, text) : [],
    offered,
    masked && email ? [] : players(searcher, text),
  ]);
  const all = found.flat();
  return {
    // A name may look like the address that its owner signed in from.
    choices: all.filter((choice) => choice === all.find(({ key }) => key === choice.key)),
    note: masked
      ? 'Only admins can search by an email or an address. Masked addresses are links.'
      : undefined,
  };
}
