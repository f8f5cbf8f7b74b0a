import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/Badge.tsx';
import { useOpenCaseCount } from './open-cases.ts';

export function OpenCaseCount(): ReactNode {
  const count = useOpenCaseCount();
  if (!count) return null;
  return (
    <Box component="span" ml="auto" lh={1}>
      <Badge tone="info">{count.toLocaleString()} open</Badge>
    </Box>
  );
}
