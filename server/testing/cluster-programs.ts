import { beforeEach } from 'vitest';
import { needProgram } from './programs.ts';

beforeEach((context) => {
  needProgram('postgresql', context);
  needProgram('redis', context);
});
