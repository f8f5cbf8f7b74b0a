import { writeFileSync } from 'node:fs';
import { REFERENCE_FILE, referencePage } from './reference.ts';

writeFileSync(REFERENCE_FILE, referencePage());
