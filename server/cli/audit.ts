import { OperatorError } from '../base/operator-error.ts';
import { withInstallation } from './installation.ts';

export function verifyAudit(): Promise<void> {
  return withInstallation(async ({ auditChain }) => {
    const verdict = await auditChain.verify();
    if (!verdict.intact) {
      throw new OperatorError(
        `The audit log is broken: entry ${verdict.entryId} ${verdict.problem}.`,
      );
    }
    const { entries, head } = verdict;
    process.stdout.write(
      `The audit log is intact: ${entries} ${entries === 1 ? 'entry' : 'entries'}.\n`,
    );
    // Kept elsewhere, it shows a later return to an older copy, which the chain alone cannot.
    if (entries > 0) process.stdout.write(`Hash of entry ${entries}: ${head}\n`);
  });
}
