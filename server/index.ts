export type { AppRouter } from './transports/api/router.ts';
