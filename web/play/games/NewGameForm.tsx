import { NativeSelect, NumberInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { ROUNDS } from '../../../shared/golf.ts';
import type { GameKind } from '../../../shared/schemas/games.ts';
import { ChoiceField } from '../../ui/ChoiceField.tsx';
import { Form } from '../../ui/Form.tsx';
import { optionsOf } from '../../ui/format.ts';
import { api } from '../api.ts';
import { navigate } from '../navigation.tsx';
import { gamePath } from './queries.ts';

const TURN_TIMES = [
  { value: '15', label: '15 s' },
  { value: '30', label: '30 s' },
  { value: '60', label: '1 min' },
  { value: '300', label: '5 min' },
  { value: 'none', label: 'No limit' },
];

export function NewGameForm({ kinds }: { kinds: GameKind[] }): ReactNode {
  const form = useForm({
    initialValues: { game: 'golf', rounds: Number(ROUNDS.default), bots: '0', turnSeconds: '60' },
    validate: {
      rounds: (rounds, { game }) => (rounds || game !== 'golf' ? null : 'Enter a number of rounds'),
    },
    onValuesChange: (values, previous) => {
      if (values.game !== previous.game) form.setFieldValue('bots', '0');
    },
  });
  const isGolf = form.values.game === 'golf';
  const seats = kinds.find(({ name }) => name === form.values.game)?.players.max ?? 1;

  async function create({ game, rounds, bots, turnSeconds }: typeof form.values): Promise<void> {
    const options = {
      ...(isGolf && { rounds }),
      bots: Number(bots),
      turnSeconds: turnSeconds === 'none' ? null : Number(turnSeconds),
    };
    navigate(gamePath((await api.games.create.mutate({ game, options })).id));
  }

  return (
    <Form form={form} onSubmit={create} submitLabel="Create game" wide>
      <NativeSelect
        label="Game"
        data={kinds.map(({ name, title }) => ({ value: name, label: title }))}
        {...form.getInputProps('game')}
      />
      {isGolf && (
        <NumberInput
          label="Rounds"
          description={`${ROUNDS.min} to ${ROUNDS.max}.`}
          min={ROUNDS.min}
          max={ROUNDS.max}
          allowDecimal={false}
          hideControls
          {...form.getInputProps('rounds')}
        />
      )}
      <ChoiceField
        label="Bots"
        options={optionsOf(Array.from({ length: seats }, (_, bots) => String(bots)))}
        {...form.getInputProps('bots')}
      />
      <ChoiceField
        label="Time for a move"
        options={TURN_TIMES}
        {...form.getInputProps('turnSeconds')}
      />
    </Form>
  );
}
