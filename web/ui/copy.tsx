import { Button, Group, TextInput } from '@mantine/core';
import { IconCopy } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { closeDialog, Dialog } from './Dialog.tsx';
import { notify } from './notify.ts';

export async function copyText(label: string, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(`${label} copied`);
  } catch {
    // Browsers keep the clipboard from pages that are not served over HTTPS.
    window.prompt(`${label}: copy it from here`, text);
  }
}

export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <Group gap={8} align="flex-end" wrap="nowrap">
      <TextInput
        label={label}
        value={value}
        readOnly
        flex={1}
        onFocus={(event) => event.target.select()}
      />
      <Button
        variant="default"
        aria-label={`Copy ${label.toLowerCase()}`}
        leftSection={<IconCopy size={14} />}
        data-autofocus
        onClick={() => copyText(label, value)}
      >
        Copy
      </Button>
    </Group>
  );
}

interface CopyDialogProps {
  title: string;
  description: ReactNode;
  /** By label. */
  values: Record<string, string>;
}

/** Hands over what an action has made: a link, a code, a key. */
export function CopyDialog({ title, description, values }: CopyDialogProps): ReactNode {
  return (
    <Dialog title={title} description={description}>
      {Object.entries(values).map(([label, value]) => (
        <CopyField key={label} label={label} value={value} />
      ))}
      <Group justify="flex-end" mt={4}>
        <Button onClick={closeDialog}>Done</Button>
      </Group>
    </Dialog>
  );
}
