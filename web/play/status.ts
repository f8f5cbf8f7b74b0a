import { queryOptions } from '@tanstack/react-query';
import { api } from './api.ts';

export const statusQuery = queryOptions({
  queryKey: ['status'],
  queryFn: () => api.auth.status.query(),
});
