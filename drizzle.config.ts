import { defineConfig } from 'drizzle-kit';

export default defineConfig({
  dialect: 'sqlite',
  schema: './server/db/drizzle-kit-entry.cts',
  out: './server/db/sqlite/migrations',
  casing: 'snake_case',
});
