import { TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { ChoiceField } from '../../ui/ChoiceField.tsx';
import { Form } from '../../ui/Form.tsx';
import { optionsOf } from '../../ui/format.ts';
import { required } from '../../ui/rules.ts';
import { api, impersonating } from '../api.ts';
import { navigate } from '../navigation.tsx';
import { gamePath } from './queries.ts';

export function JoinForm(): ReactNode {
  const form = useForm({
    initialValues: { code: '', intent: 'play' },
    validate: { code: required('Enter the code that the host gave you') },
  });
  const watching = form.values.intent === 'watch';

  async function enter(values: typeof form.values): Promise<void> {
    // People paste the whole link as often as the code.
    const code = values.code.trim().replace(/^.*\/play\/join\//, '');
    const { id } = await (watching
      ? api.games.find.query({ code })
      : api.games.join.mutate({ code }));
    navigate(gamePath(id));
  }

  return (
    <Form
      form={form}
      onSubmit={enter}
      submitLabel={watching ? 'Watch game' : 'Join game'}
      disabled={impersonating && !watching}
      wide
    >
      <TextInput
        label="Game code"
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        {...form.getInputProps('code')}
      />
      <ChoiceField
        label="I want to"
        options={optionsOf(['play', 'watch'])}
        {...form.getInputProps('intent')}
      />
    </Form>
  );
}
