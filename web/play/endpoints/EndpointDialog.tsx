import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Endpoint } from '../../../shared/schemas/endpoints.ts';
import { ENDPOINT_MODES, type EndpointMode } from '../../../shared/vocabulary.ts';
import { ChoiceField } from '../../ui/ChoiceField.tsx';
import { closeDialog, Dialog } from '../../ui/Dialog.tsx';
import { Form } from '../../ui/Form.tsx';
import { required } from '../../ui/rules.ts';
import { api, queryClient } from '../api.ts';

export const ENDPOINTS_KEY = ['endpoints'];

export const MODES: Record<EndpointMode, { label: string; hint: string }> = {
  json: { label: 'JSON', hint: 'Each message is wrapped as { type, data, timestamp }.' },
  direct: { label: 'Direct', hint: 'Each message goes on unchanged, binary ones too.' },
  prefix: { label: 'Prefix', hint: 'A fixed string goes before each message.' },
};

/** Changes `endpoint`, or makes a new one. */
export function EndpointDialog({ endpoint }: { endpoint?: Endpoint }): ReactNode {
  const form = useForm({
    initialValues: {
      name: endpoint?.name ?? '',
      mode: endpoint?.mode ?? 'json',
      prefix: endpoint?.prefix ?? '',
    },
    validate: {
      name: required('Give it a name'),
      prefix: (prefix, { mode }) => (mode === 'prefix' && prefix === '' ? 'Enter a prefix' : null),
    },
  });

  async function save({ name, mode, prefix }: typeof form.values): Promise<void> {
    const input = { name, mode, prefix: mode === 'prefix' ? prefix : undefined };
    if (endpoint) await api.endpoints.update.mutate({ endpointId: endpoint.id, ...input });
    else await api.endpoints.create.mutate(input);
    await queryClient.invalidateQueries({ queryKey: ENDPOINTS_KEY });
    closeDialog();
  }

  return (
    <Dialog title={endpoint ? 'Change endpoint' : 'New endpoint'}>
      <Form
        form={form}
        onSubmit={save}
        onCancel={closeDialog}
        submitLabel={endpoint ? 'Save' : 'Create endpoint'}
      >
        <TextInput
          label="Name"
          autoComplete="off"
          dir="auto"
          data-autofocus
          {...form.getInputProps('name')}
        />
        <ChoiceField
          label="Mode"
          options={ENDPOINT_MODES.map((value) => ({ value, label: MODES[value].label }))}
          description={MODES[form.values.mode].hint}
          {...form.getInputProps('mode')}
        />
        {form.values.mode === 'prefix' && (
          <TextInput label="Prefix text" autoComplete="off" {...form.getInputProps('prefix')} />
        )}
      </Form>
    </Dialog>
  );
}
