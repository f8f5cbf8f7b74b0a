import { expect } from 'vitest';
import { openSqlite, sqliteFile } from '../../server/db/sqlite/open.ts';
import { DAY, HOUR } from '../../shared/time.ts';
import { expectAccessible, field, heading, row } from './browser.ts';
import { test } from './site.ts';

test('the dashboard follows the server, charts its past and leads to the lists', async ({
  site,
}) => {
  const player = await site.register('champion');
  const db = openSqlite(sqliteFile(site.product.env.GATEHOUSE_DATA_DIR));
  const snapshot = (ago, online) => ({
    at: Date.now() - ago,
    online,
    activeGames: 0,
    signUps: 0,
    gameEvents: 0,
  });
  await db.write(async (tx) => {
    await tx.insert(db.tables.statsSnapshots).values([snapshot(HOUR, 12), snapshot(3 * DAY, 40)]);
    await tx.update(db.tables.users).set({ gamesPlayed: 8, gamesWon: 6 });
  });
  await db.close();

  const page = await site.openConsole('/', { timezoneId: 'Asia/Tokyo' });
  const tile = (name) => page.getByRole('link', { name });
  await tile('Total players 2').waitFor();
  await row(page, 'champion', '75%').waitFor();
  await page.getByText('12 at the peak').waitFor();
  await field(page, 'Range').selectOption('Last 7 days');
  await page.getByText('40 at the peak').waitFor();
  await field(page, 'Players online over time').press('Home');
  await page.getByText(': no data').waitFor();
  await expectAccessible(page);

  await site.connect(player);
  await tile('Online now 1').waitFor();
  await tile('Active games 0').click();
  await heading(page, 'Games').waitFor();
  expect(await field(page, 'Status').inputValue()).toBe('running');
});
