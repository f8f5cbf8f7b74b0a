/** A problem that whoever runs Gatehouse must fix. It is printed as it is, without a stack. */
export class OperatorError extends Error {
  override name = 'OperatorError';
}
