import type { TestProject } from 'vitest/node';
import { applyMigrations, inLongTransaction } from '../db/postgres/migrate.ts';
import { queryPostgres, startPostgres, startRedis } from './daemons.ts';
import { findProgram } from './programs.ts';

/** Starts the PostgreSQL and the Redis that the `cluster` project's tests share. */
export default async function setUp(
  project: TestProject,
): Promise<(() => Promise<void>) | undefined> {
  const [initdb, redisServer] = [findProgram('postgresql'), findProgram('redis')];
  if (initdb === undefined || redisServer === undefined) return undefined;
  const [postgres, redis] = await Promise.all([startPostgres(initdb), startRedis(redisServer)]);
  await queryPostgres(postgres.url, 'create database migrated');
  await inLongTransaction(new URL('/migrated', postgres.url).href, applyMigrations);
  project.provide('daemons', { postgresUrl: postgres.url, redisUrl: redis.url });
  return async () => void (await Promise.all([postgres.remove(), redis.remove()]));
}
