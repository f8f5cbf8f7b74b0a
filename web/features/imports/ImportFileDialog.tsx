import { Button, Group, Input, Progress } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { decodeFile } from '../../../shared/decode-file.ts';
import { MAX_IMPORT_BYTES } from '../../../shared/limits.ts';
import type { ImportKind, ImportReport, ImportSummary } from '../../../shared/schemas/imports.ts';
import { api, trpc } from '../../client/api.ts';
import { ActionDialog } from '../../ui/ActionDialog.tsx';
import { closeDialog, Dialog } from '../../ui/Dialog.tsx';
import { ErrorNotice } from '../../ui/ErrorNotice.tsx';
import { countOf } from '../../ui/format.ts';
import { Notice } from '../../ui/Notice.tsx';
import { ImportReportView } from './ImportReportView.tsx';

const KINDS = {
  accounts: {
    noun: 'account',
    files:
      'A CSV table or JSON, with columns such as username, email, password_hash, external_id and created_at.',
  },
  bans: {
    noun: 'ban',
    files:
      'Minecraft’s banned-players.json, Source’s banned_user.cfg, or CSV or JSON with external_id or username, reason, created_at, expires and banned_by.',
  },
} as const;

/** What the request holds beside the file. */
const ENVELOPE_BYTES = 2048;

export function ImportProgress({
  rows,
  added,
  duplicates,
  skipped,
}: Pick<ImportSummary, 'rows' | 'added' | 'duplicates' | 'skipped'>): ReactNode {
  const percent = Math.round((100 * (added + duplicates + skipped)) / rows);
  return <Progress value={percent} animated aria-label="Import progress" />;
}

function RunningImport({ kind }: { kind: ImportKind }): ReactNode {
  const { data } = useQuery({
    ...trpc.imports.list.queryOptions({ limit: 5 }),
    refetchInterval: 400,
  });
  const running = data?.items.find((one) => one.status === 'importing' && one.kind === kind);
  return running ? <ImportProgress {...running} /> : <Notice>Reading the file…</Notice>;
}

/** `null` if it is too large to send. */
async function textOf(file: File): Promise<string | null> {
  if (file.size > 2 * MAX_IMPORT_BYTES) return null;
  const text = decodeFile(new Uint8Array(await file.arrayBuffer()));
  return new Blob([JSON.stringify(text)]).size + ENVELOPE_BYTES > MAX_IMPORT_BYTES ? null : text;
}

function Finished({ kind, report }: { kind: ImportKind; report: ImportReport }): ReactNode {
  return (
    <Dialog title="Import finished">
      <ImportReportView
        report={report}
        title={`Added ${countOf(report.added, KINDS[kind].noun)}`}
      />
      <Group justify="flex-end">
        <Button onClick={closeDialog} data-autofocus>
          Done
        </Button>
      </Group>
    </Dialog>
  );
}

export function ImportFileDialog({ kind }: { kind: ImportKind }): ReactNode {
  const [isImporting, setImporting] = useState(false);
  const dryRun = useMutation({
    async mutationFn(file: File) {
      const text = await textOf(file);
      return text === null
        ? null
        : { text, report: await api.imports[kind].mutate({ text, dryRun: true }) };
    },
  });
  const { text = '', report } = dryRun.data ?? {};

  function carryOut(reason: string): Promise<ImportReport> {
    setImporting(true);
    return api.imports[kind]
      .mutate({ text, dryRun: false, reason: reason || undefined })
      .finally(() => setImporting(false));
  }

  return (
    <ActionDialog
      title={`Import ${kind}`}
      description={`${KINDS[kind].files} For players of a registered provider, external_id starts with its name and a colon. You see what would happen before anything is added.`}
      confirmLabel="Import"
      disabled={!report?.added}
      reason={{ optional: true, hint: 'Names the import in the list and in the audit log.' }}
      onConfirm={({ reason }) => carryOut(reason)}
      done={(imported) => <Finished kind={kind} report={imported} />}
    >
      <Input.Wrapper
        label="File"
        error={
          dryRun.data === null &&
          `This is more than the 16 MiB that can be sent. Use the command “gatehouse import ${kind}”, or import it in parts.`
        }
      >
        <Input
          type="file"
          variant="unstyled"
          data-autofocus
          disabled={isImporting}
          onChange={({ target: { files } }) =>
            files?.[0] ? dryRun.mutate(files[0]) : dryRun.reset()
          }
        />
      </Input.Wrapper>
      {dryRun.isPending && <Notice>Checking the file…</Notice>}
      {dryRun.error && <ErrorNotice error={dryRun.error} />}
      {report && (
        <ImportReportView
          report={report}
          title={`Would add ${countOf(report.added, KINDS[kind].noun)}`}
        />
      )}
      {isImporting && <RunningImport kind={kind} />}
    </ActionDialog>
  );
}
