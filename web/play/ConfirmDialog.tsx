import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { closeDialog, Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';

interface ConfirmDialogProps {
  title: string;
  description: string;
  confirmLabel: string;
  onConfirm(): Promise<unknown>;
}

export function ConfirmDialog({
  confirmLabel,
  onConfirm,
  ...heading
}: ConfirmDialogProps): ReactNode {
  const form = useForm();
  return (
    <Dialog {...heading}>
      <Form
        form={form}
        onSubmit={() => onConfirm().then(closeDialog)}
        onCancel={closeDialog}
        submitLabel={confirmLabel}
        danger
      />
    </Dialog>
  );
}
