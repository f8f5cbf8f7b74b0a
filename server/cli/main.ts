#!/usr/bin/env node
import { Argument, Command, Option } from 'commander';
import { AppError } from '../../shared/errors.ts';
import { importKind } from '../../shared/schemas/imports.ts';
import { variables } from '../base/config.ts';
import { OperatorError } from '../base/operator-error.ts';
import { VERSION } from '../base/paths.ts';
import { createAdmin, resetAdmin } from './admin.ts';
import { verifyAudit } from './audit.ts';
import { backup } from './backup.ts';
import { importFile } from './import.ts';
import { restore } from './restore.ts';
import { serve } from './serve.ts';

const passwordStdin = new Option('--password-stdin', 'read the password from standard input');
const VARIABLES_HELP = `\nConfigured by these variables:\n  ${Object.keys(variables.shape).join('\n  ')}`;
const DATA_HELP =
  '\nWorks on the data in GATEHOUSE_DATA_DIR (./data) or GATEHOUSE_DATABASE_URL, also while a server runs.';
const PASSWORD_HELP =
  'A terminal is asked for the password. Without one, it is generated and printed.';

const program = new Command('gatehouse')
  .description('A front door and moderation desk for multiplayer games.')
  .version(VERSION)
  .showHelpAfterError('Add --help to see how the command is used.');

program
  .command('serve')
  .description('Serve the API, the gateway and the console.')
  .addHelpText('after', VARIABLES_HELP)
  .action(serve);

program
  .command('demo')
  .description('Serve throwaway data, with simulated players connected.')
  .addHelpText('after', '\nListens on PORT (8080). Your own data is neither read nor changed.')
  .action(async () => (await import('./demo/demo.ts')).demo());

const admin = program.command('admin').description('Recover access from the shell.');

admin
  .command('create')
  .description('Create an admin account.')
  .argument('<username>', 'a name that no account has')
  .option('--email <address>', "the account's email")
  .addOption(passwordStdin)
  .addHelpText('after', `${DATA_HELP}\n${PASSWORD_HELP}`)
  .action(createAdmin);

admin
  .command('reset')
  .description(
    'Give an admin or a moderator a new password, unlock them, remove their TOTP and end their logins.',
  )
  .argument('<username>', "the account's name or email")
  .addOption(passwordStdin)
  .addHelpText('after', `${DATA_HELP}\n${PASSWORD_HELP}`)
  .action(resetAdmin);

program
  .command('audit')
  .description('Check the audit log.')
  .command('verify')
  .description('Check the hash chain. Exits with 1 at the first altered or missing entry.')
  .addHelpText('after', DATA_HELP)
  .action(verifyAudit);

program
  .command('import')
  .description("Import a game's accounts or bans, from up to 200 MiB. It is safe to run twice.")
  .addArgument(new Argument('<kind>', 'what the file holds').choices(importKind.options))
  .argument('<file>', 'CSV, JSON, banned-players.json or banned_user.cfg')
  .option('--dry-run', 'say what would happen, and change nothing')
  .option('--reason <text>', 'for the audit log')
  .addHelpText('after', DATA_HELP)
  .action(importFile);

program
  .command('backup')
  .description('Copy a SQLite installation, secret included, into one file.')
  .argument('<file>', 'the file to write')
  .option('--force', 'replace the file if it exists')
  .addHelpText('after', '\nReads GATEHOUSE_DATA_DIR (./data), also while a server runs.')
  .action(backup);

program
  .command('restore')
  .description('Check a backup, then make it the SQLite installation.')
  .argument('<file>', 'a file made by gatehouse backup')
  .option('--force', 'set aside the data that is there')
  .addHelpText('after', '\nWrites to GATEHOUSE_DATA_DIR (./data). Stop the server first.')
  .action(restore);

program
  .command('copy-to-postgres')
  .description('Copy a SQLite installation into an empty PostgreSQL database.')
  .addHelpText(
    'after',
    `
Copies from GATEHOUSE_DATA_DIR (./data) to GATEHOUSE_DATABASE_URL. Stop the server first.
It copies in one transaction, compares the row counts and verifies the audit chain.
The SQLite file stays in place.`,
  )
  .action(async () => (await import('./copy-to-postgres.ts')).copyInstallation());

try {
  await program.parseAsync();
  // A connection whose goodbye is never answered must not keep a finished command alive.
  setTimeout(() => process.exit(), 5000).unref();
} catch (error) {
  if (!(error instanceof OperatorError || error instanceof AppError)) throw error;
  process.stderr.write(`${error.message}\n`);
  process.exit(1);
}
