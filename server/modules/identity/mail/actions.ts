import type { TestMailResult } from '../../../../shared/schemas/mail.ts';
import { testMailInput, testMailResult } from '../../../../shared/schemas/mail.ts';
import { ALREADY_SENT, actionsOf } from '../../../core/index.ts';
import type { Services } from '../services.ts';

/** It waits for the mail server, and returns that server's own error. */
export const testMail = actionsOf<Services>()({
  name: 'mail.test',
  label: 'Test mail',
  undo: ALREADY_SENT,
  permission: 'mail.manage',
  procedure: 'mail.test',
  route: ['POST /admin/mail/test', 'Send a test mail'],
  input: testMailInput,
  output: testMailResult,
  async apply({ mailLog, mailer }, { tx, actor, input }) {
    const entryId = await mailLog.add(tx, 'test', actor.id);
    const result = (): Promise<TestMailResult> => mailer.test(entryId, input.to);
    return { target: { type: 'mail', id: null, name: null }, state: null, result };
  },
});
