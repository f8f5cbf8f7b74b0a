import { text } from 'node:stream/consumers';
import type { z } from 'zod';
import { password } from '../../shared/schemas/users.ts';
import { randomCode } from '../base/codes.ts';
import { OperatorError } from '../base/operator-error.ts';
import { inPlainWords } from '../core/index.ts';

export interface PasswordOptions {
  passwordStdin?: boolean;
}

export interface NewPassword {
  password: string;
  /** Nobody knows it yet, so it must be shown. */
  generated: boolean;
}

function problemWith(name: string, error: z.ZodError): string {
  return `${name}: ${error.issues.map(inPlainWords).join('; ')}`;
}

export function validated<Value>(name: string, schema: z.ZodType<Value>, given: unknown): Value {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  throw new OperatorError(problemWith(name, parsed.error));
}

/** In an alphabet that can be read off a screen and typed. */
export function generatePassword(): string {
  return randomCode(20).toLowerCase();
}

async function promptTwice(): Promise<string> {
  const { default: askHidden } = await import('@inquirer/password');
  const ask = (message: string, validate: (typed: string) => string | true): Promise<string> =>
    askHidden({ message, validate }, { output: process.stderr });
  try {
    const chosen = await ask('New password:', (typed) => {
      const { error } = password.safeParse(typed);
      return error ? problemWith('password', error) : true;
    });
    if ((await ask('Once more:', () => true)) === chosen) return chosen;
  } catch (error) {
    if (!(error instanceof Error && error.name === 'ExitPromptError')) throw error;
    throw new OperatorError('Cancelled.');
  }
  throw new OperatorError('The two passwords differ. Nothing was changed.');
}

/** Never an argument, which other users' `ps` and the shell's history would show. */
export async function readNewPassword({ passwordStdin }: PasswordOptions): Promise<NewPassword> {
  if (passwordStdin) {
    const line = (await text(process.stdin)).replace(/\r?\n$/, '');
    // A sign-in form could not take it.
    if (/[\r\n]/.test(line)) throw new OperatorError('password: must be a single line');
    return { password: validated('password', password, line), generated: false };
  }
  if (process.stdin.isTTY) return { password: await promptTwice(), generated: false };
  return { password: generatePassword(), generated: true };
}
