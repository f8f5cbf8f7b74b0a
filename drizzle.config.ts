import { type Config, defineConfig } from 'drizzle-kit';

export function configFor(dialect: 'sqlite' | 'postgresql', folder: string): Config {
  return defineConfig({
    dialect,
    schema: './server/db/drizzle-kit-entry.cts',
    out: `./server/db/${folder}/migrations`,
    casing: 'snake_case',
  });
}

export default configFor('sqlite', 'sqlite');
