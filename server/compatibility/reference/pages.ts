import { CLOSE_CODES, type ErrorCode, HTTP_STATUS, isCloseReason } from '../../../shared/errors.ts';
import { holds, PERMISSIONS, type Permission, SCOPES } from '../../../shared/permissions.ts';
import { BUILT_IN_PROFILES, GRANTS } from '../../../shared/profiles.ts';
import { SCOPE_ALLOWS } from '../../../shared/scopes.ts';
import { SECURITY_EVENTS, type SecurityEventType } from '../../../shared/security-events.ts';
import { packagePath } from '../../base/paths.ts';
import { withChecker } from '../compiler.ts';
import { Comments, type Member } from './comments.ts';
import { commandsPage, configurationPage, metricsPage } from './configuration.ts';
import { code, page, table } from './markdown.ts';
import { actionsPage, proceduresPage } from './procedures.ts';

export const REFERENCE_FOLDER = packagePath('docs/reference');

function list(members: Member[]): string {
  return members
    .filter(({ comment }) => comment !== '')
    .map(({ signature, comment }) => `- ${code(signature)}: ${comment}`)
    .join('\n');
}

function events(members: Member[]): string {
  const dataOf = ({ fields }: Member): string =>
    code(fields.length > 0 ? `{ ${fields.join(', ')} }` : 'null');
  return table(
    ['Event', 'Data', 'Meaning'],
    members.map((each) => [code(each.name), dataOf(each), each.comment]),
  );
}

function eventsPage(comments: Comments): string {
  return page(
    'Events',
    '## On a socket',
    'These come without subscribing, except that `chat:removed` comes in the room of its lines.',
    events(comments.members('shared/client/socket.ts', 'NamedEvents')),
    '## For webhooks',
    "Each [delivery's](../webhooks.md) `data` has `player`, which is `{ id, username, externalId }`. An `actor` is `{ type, id }`. A `reason` that was left out is `null`, and so is a permanent `expiresAt`. No event is sent when a ban or a mute runs out.",
    list(comments.members('shared/webhooks.ts', 'WEBHOOK_EVENT_LABELS')),
    '## Security events',
    'Each row of `medium` severity and up is also a line in the log, with `component: "security"`, `event`, `severity`, `blocked`, `ipAddress`, `userId` and `route`.',
    table(
      ['Type', 'Severity', 'Recorded when'],
      comments
        .members('shared/security-events.ts', 'SECURITY_EVENTS')
        .map(({ name, comment }) => [
          code(name),
          SECURITY_EVENTS[name as SecurityEventType].severity,
          comment,
        ]),
    ),
  );
}

function errorsPage(comments: Comments): string {
  const rows = comments
    .members('shared/errors.ts', 'HTTP_STATUS')
    .map(({ name, comment }) => [
      code(name),
      String(HTTP_STATUS[name as ErrorCode]),
      isCloseReason(name) ? String(CLOSE_CODES[name]) : '',
      comment,
    ]);
  return page(
    'Errors and close codes',
    'A code is `error.data.appCode` over HTTP, and `code` in an error frame. [The protocol](../protocol.md#closing) says when to reconnect.',
    table(['Code', 'HTTP status', 'Close code', 'Meaning'], rows),
  );
}

function permissionsPage(comments: Comments): string {
  const holders = [null, ...BUILT_IN_PROFILES];
  const rows = comments
    .members('shared/permissions.ts', 'PERMISSIONS')
    .map(({ name, comment }) => [
      code(name),
      comment,
      ...holders.map((profile) =>
        holds({ role: 'moderator', profile }, name as Permission) ? 'Yes' : '',
      ),
      name in GRANTS ? 'Yes' : PERMISSIONS[name as Permission] === 'moderator' ? 'Always' : '',
    ]);
  const names = holders.map((profile) => profile?.name ?? 'Moderator');
  return page(
    'Permissions and scopes',
    'An admin has every permission.',
    table(['Permission', 'Allows', ...names, 'A profile can have it'], rows),
    '## Scopes of API keys',
    'With `read` or `moderate`, a key acts as a moderator, sees what they see masked, and is named in the audit log.',
    SCOPES.map((scope) => `- ${code(scope)}: ${SCOPE_ALLOWS[scope]}`).join('\n'),
  );
}

function librariesPage(comments: Comments): string {
  const of = (file: string, exported: string): string => list(comments.members(file, exported));
  const socket = comments.members('shared/client/socket.ts', 'GatewaySocket');
  const relay = comments.members('shared/client/relay.ts', 'RelaySocket');
  return page(
    'Libraries',
    '## The client',
    '`createClient` from [`gatehouse/client`](../sdk.md) takes these options.',
    of('shared/client/client.ts', 'ClientOptions'),
    'The client has these members.',
    of('shared/client/client.ts', 'GatehouseClient'),
    '### A gateway socket',
    list(socket),
    "It has the server's [events](events.md#on-a-socket), and two of its own.",
    events(comments.members('shared/client/socket.ts', 'RoomEvents')),
    'Its `state` has these fields.',
    of('shared/client/link.ts', 'SocketState'),
    '### A relay socket',
    comments.about('shared/client/relay.ts', 'RelaySocket'),
    list(relay),
    '## The kit',
    '`connectGatehouse` from [`gatehouse/server`](../game-servers.md) takes these options.',
    of('server/kit/gate.ts', 'GateOptions'),
    'The gate has these members and events.',
    of('server/kit/gate.ts', 'Gate'),
    events(comments.members('server/kit/events.ts', 'GateEvents')),
    '### What the adapters tell a client',
    events(comments.members('server/kit/events.ts', 'ClientEvents')),
    '## A game module',
    comments.about('shared/game.ts', 'Game'),
    of('shared/game.ts', 'Game'),
    '`random` has these functions.',
    of('shared/game.ts', 'Random'),
    "### Golf's view",
    of('shared/golf.ts', 'GolfView'),
  );
}

/** The reference's pages by file name, from the declarations and their comments. It needs a build. */
export function referencePages(): Promise<Record<string, string>> {
  return withChecker(async (checker) => {
    const comments = new Comments(checker);
    return {
      'procedures.md': proceduresPage(comments),
      'actions.md': actionsPage(),
      'events.md': eventsPage(comments),
      'errors.md': errorsPage(comments),
      'permissions.md': permissionsPage(comments),
      'configuration.md': configurationPage(comments),
      'libraries.md': librariesPage(comments),
      'commands.md': await commandsPage(),
      'metrics.md': await metricsPage(),
    };
  });
}
