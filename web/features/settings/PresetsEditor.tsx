import { ActionIcon, Button, Group, Stack, Text, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { SANCTIONS, type SanctionName } from '../../../shared/moderation.ts';
import { capitalize } from '../../ui/format.ts';
import { isTimed, MAX_REASONS } from './presets-form.ts';
import type { SettingsValues } from './settings-form.ts';

interface EditorProps {
  form: UseFormReturnType<SettingsValues>;
}

const PATH = 'presets.reasons';

function Reasons({ form, sanction }: EditorProps & { sanction: SanctionName }): ReactNode {
  const { reasons } = form.values.presets;
  const positions = reasons.flatMap((preset, at) => (preset.sanction === sanction ? at : []));
  const name = capitalize(sanction);

  function add(): void {
    flushSync(() => form.insertListItem(PATH, { sanction, reason: '', duration: '' }));
    form.getInputNode(`${PATH}.${reasons.length}.reason`)?.focus();
  }

  return (
    <Stack gap={6}>
      <Group justify="space-between">
        <Text fw={500}>{name}</Text>
        <Button
          size="compact-xs"
          variant="subtle"
          color="gray"
          leftSection={<IconPlus size={12} />}
          disabled={reasons.length >= MAX_REASONS}
          onClick={add}
        >
          Add a {sanction} reason
        </Button>
      </Group>
      {positions.map((at, index) => (
        <Group key={at} gap={6} wrap="nowrap" align="flex-start">
          <TextInput
            aria-label={`${name} reason ${index + 1}`}
            flex={1}
            dir="auto"
            {...form.getInputProps(`${PATH}.${at}.reason`)}
          />
          {isTimed(sanction) && (
            <TextInput
              aria-label={`${name} duration ${index + 1}`}
              placeholder="Duration"
              flex="0 0 7rem"
              {...form.getInputProps(`${PATH}.${at}.duration`)}
            />
          )}
          <ActionIcon
            variant="subtle"
            color="gray"
            mt={4}
            aria-label={`Remove ${sanction} reason ${index + 1}`}
            onClick={() => form.removeListItem(PATH, at)}
          >
            <IconX size={14} />
          </ActionIcon>
        </Group>
      ))}
    </Stack>
  );
}

export function PresetsEditor({ form }: EditorProps): ReactNode {
  return (
    <Stack>
      {SANCTIONS.map((sanction) => (
        <Reasons key={sanction} form={form} sanction={sanction} />
      ))}
      <TextInput
        label="Durations"
        description="For mutes, bans and address bans, with commas between them."
        {...form.getInputProps('presets.durations')}
      />
    </Stack>
  );
}
