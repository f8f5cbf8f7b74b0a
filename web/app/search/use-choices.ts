import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { useViewer } from '../../client/session.ts';
import { useStaffActions } from '../../client/staff-actions.ts';
import { loadCode } from '../../ui/lazy.ts';
import { useNavEntries } from '../nav-entries.ts';
import { actionsOn, type Choice, type Found, matching } from './choice.ts';

const PAUSE_MS = 120;

export const PAGES = 'Go to';

interface Choices extends Found {
  /** Whether these answer the text as it stands, and not an earlier one. */
  current: boolean;
  error: Error | null;
}

/** Pages, which are known at once; then what the server finds, and the actions on its best match. */
export function useChoices(typed: string): Choices {
  const viewer = useViewer();
  const navigate = useNavigate();
  const [text] = useDebouncedValue(typed.trim(), PAUSE_MS);
  const { data, error, isPending, isPlaceholderData } = useQuery({
    queryKey: ['search', text, useStaffActions().length],
    queryFn: async () => (await loadCode(import('./find.ts'))).find({ viewer, navigate }, text),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });

  const pages = useNavEntries().map(
    ({ path, label, icon }): Choice => ({
      key: path,
      group: PAGES,
      label,
      icon,
      run: () => navigate({ to: path }),
    }),
  );
  const found = data?.choices ?? [];
  const best = found.find(({ actions }) => actions);
  return {
    choices: [...matching(pages, typed), ...found, ...(best ? actionsOn(best) : [])],
    note: data?.note,
    current: text === typed.trim() && !isPending && !isPlaceholderData,
    error,
  };
}
