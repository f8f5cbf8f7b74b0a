import type { SQL } from 'drizzle-orm';
import { and, eq, inArray, isNull, ne, or } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Transaction } from '../../../db/database.ts';
import { among } from '../../../db/paging.ts';
import type { Row } from '../../../db/schema.ts';
import type { UserRow } from '../../identity/index.ts';
import type { Traces } from '../bans/ban-marks.ts';
import type { Needs } from '../services.ts';

type Link = Row<'erasedLinks'>;

const LINKS_OF_A_KIND = 200;

/** Keeps an erased account linked to those that share its devices, mailbox or identity, while it has marks. */
export class ErasedLinks {
  constructor(
    private readonly deps: Needs<
      'db' | 'jobs' | 'names' | 'users' | 'footprints' | 'banMarks' | 'personalData'
    >,
  ) {
    const note = (accounts: { id: string }[]): Promise<void> =>
      deps.jobs.run('link to erased accounts', () => this.note(accounts.map(({ id }) => id)));
    deps.footprints.onNew.add(note);
    // A studio's player may come with neither an address nor a device.
    deps.users.onSignUp.add((tx, user) => {
      if (user.externalId !== null) tx.afterCommit(() => note([user]));
      return user;
    });
    deps.personalData.onErase.add((tx, user) => this.keep(tx, user));
  }

  /** The links of this account if it is erased, else those of the erased accounts that it is linked to. */
  around(userId: string): Promise<Link[]> {
    const { read, tables } = this.deps.db;
    const { erasedLinks: links } = tables;
    const erased = read.select({ id: links.erasedId }).from(links).where(eq(links.userId, userId));
    return read
      .select()
      .from(links)
      .where(or(eq(links.erasedId, userId), inArray(links.erasedId, erased)))
      .limit(3 * LINKS_OF_A_KIND);
  }

  private async note(userIds: string[]): Promise<void> {
    const { db, banMarks } = this.deps;
    const { users, footprints } = db.tables;
    const { id, email, mailboxKey, externalId, guestHash } = users;
    const rows = await db.read
      .select({ id, email, mailboxKey, externalId, guestHash, deviceId: footprints.value })
      .from(users)
      .leftJoin(footprints, and(eq(footprints.userId, id), eq(footprints.kind, 'device')))
      .where(and(among(db.dialect, id, userIds), isNull(users.erasedAt)));
    const accounts = new Map<string, Traces & { id: string }>();
    for (const { deviceId, ...user } of rows) {
      const deviceIds = [...(accounts.get(user.id)?.deviceIds ?? []), deviceId ?? undefined];
      accounts.set(user.id, { ...user, deviceIds });
    }
    const links = await banMarks.erasedWith([...accounts.values()]);
    if (links.length > 0) await db.write((tx) => this.store(tx, links));
  }

  /** A mark cannot be read back, so those who share something already are found before it goes. */
  private async keep(tx: Transaction, user: UserRow): Promise<void> {
    const { db, names, footprints } = this.deps;
    const { erasedLinks, users, footprints: prints } = db.tables;
    await tx.delete(erasedLinks).where(eq(erasedLinks.userId, user.id));
    const link = async (kind: Link['kind'], who: PgColumn, shares?: SQL): Promise<void> => {
      const others = await tx
        .selectDistinct({ id: who })
        .from(who.table)
        .where(and(shares, ne(who, user.id)))
        .limit(LINKS_OF_A_KIND);
      await this.store(
        tx,
        others.map(({ id }) => ({ userId: String(id), erasedId: user.id, kind })),
      );
    };
    const devices = (await footprints.of(user.id, 'device', tx)).map(({ value }) => value);
    await link(
      'device',
      prints.userId,
      and(eq(prints.kind, 'device'), inArray(prints.value, devices)),
    );
    if (user.mailboxKey !== null && names.isProved(user))
      await link('email', users.id, eq(users.mailboxKey, user.mailboxKey));
  }

  private async store(tx: Transaction, links: Link[]): Promise<void> {
    if (links.length > 0)
      await tx.insert(this.deps.db.tables.erasedLinks).values(links).onConflictDoNothing();
  }
}
