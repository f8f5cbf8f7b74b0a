import { email, username } from '../../shared/schemas/users.ts';
import { type NewPassword, type PasswordOptions, readNewPassword, validated } from './input.ts';
import { withInstallation } from './installation.ts';

function report(outcome: string, { password, generated }: NewPassword): void {
  process.stdout.write(`${outcome}\n`);
  if (generated) process.stdout.write(`Password, shown only now: ${password}\n`);
}

export async function createAdmin(
  name: string,
  options: PasswordOptions & { email?: string },
): Promise<void> {
  const names = {
    username: validated('username', username, name),
    email: validated('email', email.optional(), options.email),
  };
  const chosen = await readNewPassword(options);
  await withInstallation(
    async ({ admins }) => {
      const admin = await admins.create({ ...names, password: chosen.password });
      report(`Created the admin ${admin.username}.`, chosen);
    },
    { mayCreate: true },
  );
}

export function resetAdmin(name: string, options: PasswordOptions): Promise<void> {
  return withInstallation(async ({ admins }) => {
    const chosen = await readNewPassword(options);
    const user = await admins.reset({ username: name.trim(), password: chosen.password });
    report(`The ${user.role} ${user.username} has a new password and is signed out.`, chosen);
  });
}
