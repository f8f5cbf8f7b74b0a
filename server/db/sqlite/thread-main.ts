// The program of a `SqliteThread`.
import { parentPort, workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';
import type { Answer, Question, ThreadOptions } from './thread.ts';

const { file, readonly }: ThreadOptions = workerData;
const connection = new Sqlite(file, { readonly, fileMustExist: true });
// In KiB: room for the rows of a capped count. It is taken only as pages are read.
if (readonly) connection.pragma('cache_size = -65536');

function answer({ id, sql, params }: Question): Answer {
  try {
    return { id, rows: connection.prepare<unknown[], unknown[]>(sql).raw().all(params) };
  } catch (error) {
    return { id, message: String(error), code: Reflect.get(Object(error), 'code') };
  }
}

parentPort?.on('message', (question: Question | null) => {
  if (question !== null) return parentPort?.postMessage(answer(question));
  connection.close();
  parentPort?.close();
});
