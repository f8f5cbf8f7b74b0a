import { Button, Group, Stack, Textarea } from '@mantine/core';
import { getHotkeyHandler } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { MAX_NOTE_TEXT } from '../../../shared/moderation.ts';
import { queryClient, trpc } from '../../client/api.ts';
import { useHoldDialog } from '../../ui/Dialog.tsx';
import { ErrorNotice } from '../../ui/ErrorNotice.tsx';
import { lengthWithin } from '../../ui/rules.ts';

interface NoteFormProps {
  userId: string;
  onAdded?(): void;
}

export function NoteForm({ userId, onAdded }: NoteFormProps): ReactNode {
  const [text, setText] = useState('');
  const note = text.trim();
  const tooLong = lengthWithin({ min: 0, max: MAX_NOTE_TEXT })(note);
  const adding = useMutation(
    trpc.users.addNote.mutationOptions({
      onSuccess(): void {
        setText('');
        void queryClient.invalidateQueries(trpc.users.timeline.pathFilter());
        onAdded?.();
      },
    }),
  );

  useHoldDialog(adding.isPending);

  function add(): void {
    if (note && !tooLong && !adding.isPending) adding.mutate({ userId, note });
  }

  return (
    <Stack gap={8}>
      <Group gap={8} align="flex-start" wrap="nowrap">
        <Textarea
          aria-label="New staff note"
          placeholder="A note that only staff see"
          flex={1}
          autosize
          maxRows={8}
          dir="auto"
          data-autofocus
          readOnly={adding.isPending}
          value={text}
          error={tooLong}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={getHotkeyHandler([['mod+Enter', add]])}
        />
        <Button variant="default" disabled={!note} loading={adding.isPending} onClick={add}>
          Add note
        </Button>
      </Group>
      {adding.isError && <ErrorNotice error={adding.error} />}
    </Stack>
  );
}
