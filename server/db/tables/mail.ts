import type { MailEntry } from '../../../shared/schemas/mail.ts';
import type { Kit } from './kit.ts';

export function mailTables({ table, index, text, integer }: Kit) {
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

  return { mailLog };
}
