import { currentSurface } from './surface/current.ts';
import { RECORD_FILE } from './surface/record.ts';
import { updateRecord } from './surface/update.ts';

const breaks = updateRecord(RECORD_FILE, await currentSurface());
if (breaks.length === 0) console.log(`${RECORD_FILE} is up to date.`);
else {
  console.error(`Nothing was recorded. These would break programs:\n  ${breaks.join('\n  ')}`);
  process.exitCode = 1;
}
