import { Button, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { MailEntry, MailStatus } from '../../../shared/schemas/mail.ts';
import { api, trpc } from '../../client/api.ts';
import { Badge } from '../../ui/Badge.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { closeDialog, Dialog, openDialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { countOf, labelOf } from '../../ui/format.ts';
import { PlayerLink } from '../../ui/links.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { notify } from '../../ui/notify.ts';
import { Facts, Page, Panel, Section } from '../../ui/Page.tsx';
import { PagedTable } from '../../ui/PagedTable.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { required } from '../../ui/rules.ts';
import { Time } from '../../ui/Time.tsx';
import { Mono } from '../../ui/text.tsx';

const TONES = { queued: 'info', sent: 'good', failed: 'danger' } as const;

const ENCRYPTION = {
  tls: 'TLS',
  starttls: 'STARTTLS, required',
  if_offered: 'STARTTLS, if offered',
  none: 'None',
};

const columns: Column<MailEntry>[] = [
  { header: 'Kind', width: 160, cell: ({ kind }) => labelOf(kind) },
  { header: 'Player', width: '20%', cell: ({ user }) => user && <PlayerLink {...user} /> },
  {
    header: 'Outcome',
    width: 100,
    cell: ({ outcome }) => <Badge tone={TONES[outcome]}>{labelOf(outcome)}</Badge>,
  },
  {
    header: 'Details',
    cell: ({ error, attempts }) =>
      [attempts > 1 && countOf(attempts, 'attempt'), error].filter(Boolean).join(' · ') || null,
  },
  { header: 'When', width: 120, cell: ({ createdAt }) => <Time value={createdAt} /> },
];

function TestDialog(): ReactNode {
  const form = useForm({
    initialValues: { to: '' },
    validate: { to: required('Enter an email address') },
  });
  const [error, setError] = useState<string | null>(null);

  async function send(input: typeof form.values): Promise<void> {
    setError(null);
    const result = await api.mail.test.mutate(input);
    if (!result.sent) return setError(result.error);
    closeDialog();
    notify('The mail server took the message');
  }

  return (
    <Dialog title="Send a test message">
      <Form form={form} onSubmit={send} onCancel={closeDialog} submitLabel="Send">
        <TextInput label="To" inputMode="email" data-autofocus {...form.getInputProps('to')} />
        {error !== null && (
          <Notice tone="danger" title="The message was not sent">
            {error}
          </Notice>
        )}
      </Form>
    </Dialog>
  );
}

function Configuration({ smtp, linkBase, queued }: MailStatus): ReactNode {
  if (smtp === null) {
    return (
      <Notice title="Mail is off">
        <Text>
          To turn it on, set <Mono>GATEHOUSE_SMTP_URL</Mono> and <Mono>GATEHOUSE_MAIL_FROM</Mono>,
          then restart. Until then, help a player who forgot their password with Force reset.
        </Text>
      </Notice>
    );
  }
  return (
    <Panel>
      <Facts
        facts={{
          Server: `${smtp.host}:${smtp.port}`,
          Encryption: ENCRYPTION[smtp.encryption],
          'Signs in as': smtp.username ?? 'No sign-in',
          From: smtp.from,
          'Links lead to': linkBase,
          Queued: queued.toLocaleString(),
        }}
      />
    </Panel>
  );
}

export function MailPage(): ReactNode {
  const status = useQuery(trpc.mail.status.queryOptions());
  return (
    <Page
      title="Mail"
      description="Verification and password-reset links for players."
      actions={
        status.data?.smtp && (
          <Button size="xs" onClick={() => openDialog(<TestDialog />)}>
            Send a test message
          </Button>
        )
      }
    >
      <QueryView query={status}>{(data) => <Configuration {...data} />}</QueryView>
      <Section title="Recent messages">
        <PagedTable
          label="Recent messages"
          query={(page) => trpc.mail.log.queryOptions(page)}
          columns={columns}
          empty={{ title: 'No messages in the last 30 days' }}
        />
      </Section>
    </Page>
  );
}
