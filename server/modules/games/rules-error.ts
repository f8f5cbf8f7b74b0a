import { AppError } from '../../../shared/errors.ts';

/** A game's module failed, or is not the one that the log was made under. */
export class RulesError extends AppError {}
