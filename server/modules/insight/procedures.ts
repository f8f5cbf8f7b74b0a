import { createExportInput, exportLink } from '../../../shared/schemas/exports.ts';
import { eventPage, eventsInput, lastHour } from '../../../shared/schemas/security.ts';
import { history, historyInput, overview, overviewInput } from '../../../shared/schemas/stats.ts';
import { doorsTo, requirePermission } from '../../core/index.ts';
import { createExport } from './exports/actions.ts';
import { DATASETS } from './exports/datasets.ts';
import { ExportSource } from './exports/export-source.ts';
import type { Services } from './services.ts';

const door = doorsTo<Services>();

export const procedures = {
  /**
   * The rows, `filters`, permission and masking are those of a list: `events` is `security.events`,
   * `atRisk` is `security.atRisk`, `loginHistory` is `security.loginHistory`, `accounts` is
   * `users.search`, `bans` is `bans.list`, `mutes` is `mutes.list`, `team` is `team.members`,
   * `addressBans` is `addresses.list`, and `audit` is `audit.list`. An unknown filter is an error.
   * Fetch `url`, a path on this server, within a minute and with the same token. The file is
   * streamed, so a row shows as it was when its turn came. If the database fails or the login ends
   * midway, the download fails.
   */
  'exports.create': door
    .staff('users.view')
    .meta({ route: ['POST /admin/exports', 'Create a download link'] })
    .input(createExportInput)
    .output(exportLink)
    .mutation(async ({ ctx, input }) => {
      requirePermission(ctx.actor, DATASETS[input.dataset].permission);
      const { cursor: _cursor, limit: _limit, ...filters } = input.filters;
      const request = { ...input, filters };
      await new ExportSource(ctx, request).check();
      return createExport.run(ctx.services, ctx.actor, request);
    }),

  /**
   * `address` is an `addressRef` or, for admins, an address; an IPv6 one matches its /64. `total`
   * counts rows, and `summary` counts events, so a folded row counts as its `count`. The severities
   * in `summaryCapped` have over 10,000 matching rows, and their figures are lower bounds.
   */
  'security.events': door
    .staff('security.view')
    .meta({ route: ['GET /admin/security/events', 'List security events'] })
    .input(eventsInput.prefault({}))
    .output(eventPage)
    .query(({ ctx, input }) =>
      ctx.services.eventList.list(ctx.actor, { ...input, rowsOnly: ctx.rowsOnly }),
    ),

  /** `capped` is true past 50,000 rows in the hour. */
  'security.lastHour': door
    .staff('security.view')
    .meta({ route: ['GET /admin/security/last-hour', "Count the last hour's security events"] })
    .output(lastHour)
    .query(({ ctx }) => ctx.services.eventList.lastHour()),

  /**
   * `timeZone` is an IANA name, and decides when today began. `onlineNow` counts accounts with an
   * open socket, console tabs aside, and `onlineLastHour` those that signed in or had any socket.
   * `totalPlayers` includes staff, but not erased or pruned accounts. `activeGames` leaves out
   * lobbies, and `gameEventsLastHour` counts the moves of players, bots and timeouts. `topPlayers`
   * need 5 games, and fewer games wins a tie. Past 5,000, `onlineLastHour` and `activeGames` can be
   * 90 seconds old, and on PostgreSQL the moves include those that failed to commit. Rows that you
   * change directly in the database can take an hour to show.
   */
  'stats.overview': door
    .staff('stats.view')
    .meta({ route: ['GET /admin/stats', "Read the dashboard's figures"] })
    .input(overviewInput.prefault({}))
    .output(overview)
    .query(({ ctx, input }) => ctx.services.stats.overview(input)),

  /**
   * A snapshot is stored every 5 minutes, and kept for 31 days. The ranges have steps of 30
   * minutes, 3 hours and 12 hours. A point has the highest `online` and `activeGames` of the step
   * that begins at `at`, and the sums of the others. A step in which no node ran has no point.
   */
  'stats.history': door
    .staff('stats.view')
    .meta({ route: ['GET /admin/stats/history', 'Read the figures over time'] })
    .input(historyInput)
    .output(history)
    .query(({ ctx, input }) => ctx.services.snapshots.history(input.range)),
};
