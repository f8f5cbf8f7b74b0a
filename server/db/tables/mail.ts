import type { MailEntry } from '../../../shared/schemas/mail.ts';
import type { Kit } from './kit.ts';

export function mailTables({ table, index, text, integer, flag }: Kit) {
  const mailLog = table(
    'mail_log',
    {
      id: text().primaryKey(),
      createdAt: integer().notNull(),
      kind: text().$type<MailEntry['kind']>().notNull(),
      userId: text(),
      outcome: text().$type<MailEntry['outcome']>().notNull(),
      attempts: integer().notNull(),
      error: text(),
    },
    (t) => [index('mail_log_time').on(t.createdAt, t.id), index('mail_log_user').on(t.userId)],
  );

  /** A letter that has yet to be sent or given up on. It has the id of its entry in the log. */
  const mailQueue = table(
    'mail_queue',
    {
      id: text().primaryKey(),
      userId: text().notNull(),
      kind: text().$type<MailEntry['kind']>().notNull(),
      /** The address and the text, which only the installation's secret opens. */
      sealed: text().notNull(),
      queuedAt: integer().notNull(),
      /** When it is next tried. While a node is `sending` it, that is when its lease ends. */
      dueAt: integer().notNull(),
      sending: flag().notNull().default(false),
      attempts: integer().notNull(),
    },
    (t) => [
      index('mail_queue_due').on(t.dueAt, t.id),
      index('mail_queue_kind').on(t.kind),
      index('mail_queue_user').on(t.userId, t.kind),
    ],
  );

  return { mailLog, mailQueue };
}
