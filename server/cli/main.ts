#!/usr/bin/env node
import { Command } from 'commander';
import { AppError } from '../../shared/errors.ts';
import { OperatorError } from '../base/operator-error.ts';
import { serve } from './serve.ts';

const program = new Command('gatehouse').description(
  'A front door and moderation desk for multiplayer games.',
);

program.command('serve').description('Serve the API, the gateway and the console.').action(serve);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof OperatorError || error instanceof AppError)) throw error;
  process.stderr.write(`${error.message}\n`);
  process.exit(1);
}
