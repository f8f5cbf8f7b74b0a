import { AppError } from '../../shared/errors.ts';

export interface InputIssue {
  path: string;
  message: string;
}

export function invalidInputs(issues: InputIssue[]): AppError {
  const message = issues.map(({ path, message }) => `${path || 'input'}: ${message}`).join('; ');
  return new AppError('INVALID_INPUT', message, { issues });
}

/** For a rule that a schema cannot check. It looks the same to clients as one that a schema can. */
export function invalidInput(path: string, message: string): AppError {
  return invalidInputs([{ path, message }]);
}
