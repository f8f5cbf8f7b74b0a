import { Button, Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect } from 'react';
import { createClient } from '../../../shared/client/index.ts';
import { type AppealStatus, MAX_APPEAL_TEXT } from '../../../shared/moderation.ts';
import type { AppealView } from '../../../shared/schemas/appeals.ts';
import { SECOND } from '../../../shared/time.ts';
import type { Tone } from '../../ui/Badge.tsx';
import { EntryPage } from '../../ui/EntryPage.tsx';
import { BanTerms } from '../../ui/ErrorNotice.tsx';
import { Form } from '../../ui/Form.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { QueryView } from '../../ui/QueryView.tsx';
import { lengthWithin, required } from '../../ui/rules.ts';
import { Time } from '../../ui/Time.tsx';
import { PlayLink, redirect } from '../navigation.tsx';
import classes from '../play.module.css';
import { keptAppeal } from './appeal-links.tsx';

/** Without the browser's login, which the ban has ended or which is someone else's. */
const { appeals } = createClient({ url: window.location.origin }).api;

const VERDICTS: Record<AppealStatus, [Tone, string]> = {
  open: ['info', 'Your appeal is waiting for a moderator'],
  upheld: ['neutral', 'The ban stands'],
  shortened: ['good', 'The ban was shortened'],
  lifted: ['good', 'The ban was lifted'],
};

function AppealForm({ onSubmit }: { onSubmit(text: string): Promise<unknown> }): ReactNode {
  const form = useForm({
    initialValues: { text: '' },
    validate: {
      text: (text) =>
        required('Say why the ban should change')(text) ??
        lengthWithin({ min: 1, max: MAX_APPEAL_TEXT })(text),
    },
  });
  return (
    <Form form={form} onSubmit={({ text }) => onSubmit(text)} submitLabel="Send appeal" wide>
      <Textarea
        label="Your appeal"
        description="You can appeal once, so say everything that matters."
        rows={6}
        dir="auto"
        {...form.getInputProps('text')}
      />
    </Form>
  );
}

function Ban({ username, ban }: AppealView): ReactNode {
  const title = (
    <>
      <bdi>{username}</bdi> {ban.active ? 'is banned' : 'is no longer banned'}
    </>
  );
  return (
    <Notice tone={ban.active ? 'danger' : 'neutral'} title={title}>
      {ban.active ? (
        <BanTerms {...ban} />
      ) : (
        <>
          The reason was: <bdi>{ban.reason}</bdi>
        </>
      )}
    </Notice>
  );
}

function SentAppeal({ appeal }: { appeal: NonNullable<AppealView['appeal']> }): ReactNode {
  const [tone, title] = VERDICTS[appeal.status];
  return (
    <>
      <div>
        <Text c="dimmed">
          You wrote <Time value={appeal.createdAt} />
        </Text>
        <div className={classes.prose} dir="auto">
          {appeal.text}
        </div>
      </div>
      <Notice tone={tone} title={title}>
        <div className={classes.prose} dir="auto">
          {appeal.status === 'open'
            ? 'The answer will be here. In this browser, the sign-in page leads back to it.'
            : appeal.answer}
        </div>
      </Notice>
    </>
  );
}

function forget(): void {
  keptAppeal.forget();
  redirect('/play');
}

function Appeal({ appealToken }: { appealToken: string }): ReactNode {
  const view = useQuery({
    queryKey: ['appeal', appealToken],
    queryFn: () => appeals.view.mutate({ appealToken }),
    refetchInterval: ({ state }) => state.data?.appeal?.status === 'open' && 10 * SECOND,
  });
  const sent = Boolean(view.data?.appeal);
  useEffect(() => {
    if (sent) keptAppeal.keep(appealToken);
  }, [sent, appealToken]);

  const send = (text: string): Promise<unknown> =>
    appeals.create.mutate({ appealToken, text }).finally(view.refetch);
  return (
    <Stack>
      <QueryView query={view}>
        {(data) => (
          <>
            <Ban {...data} />
            {data.appeal && <SentAppeal appeal={data.appeal} />}
            {!data.appeal && data.ban.active && <AppealForm onSubmit={send} />}
          </>
        )}
      </QueryView>
      {(sent || keptAppeal.get() === appealToken) && (
        <Button variant="default" onClick={forget}>
          Forget it in this browser
        </Button>
      )}
    </Stack>
  );
}

/** It calls only what is open to a banned address. */
export function AppealPage({ fragment }: { fragment: string }): ReactNode {
  const appealToken = fragment || keptAppeal.get();
  return (
    <EntryPage title="Appeal a ban" footer={<PlayLink to="/play">Back to the game</PlayLink>}>
      {appealToken ? (
        <Appeal appealToken={appealToken} />
      ) : (
        <Notice tone="warning" title="This link is incomplete">
          Sign in with the banned account to get a whole one.
        </Notice>
      )}
    </EntryPage>
  );
}
