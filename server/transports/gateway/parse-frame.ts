import { AppError } from '../../../shared/errors.ts';
import type { ClientFrame, FrameId } from '../../../shared/protocol.ts';
import { clientFrame, frameId } from '../../../shared/schemas/gateway.ts';
import { findJsonProblem } from '../../base/json.ts';
import { fromZodError } from '../../core/index.ts';
import type { Message } from '../listeners/index.ts';

export type ParsedFrame = { frame: ClientFrame } | { error: AppError; id: FrameId | undefined };

function parseObject(message: Message): object {
  try {
    const value: unknown = typeof message === 'string' ? JSON.parse(message) : null;
    if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value;
  } catch {
    // Refused below, like every other message that is not a frame.
  }
  throw new AppError(
    'PROTOCOL_ERROR',
    'Each message must be a text frame that holds one JSON object.',
  );
}

/** Throws for what is no frame at all. A frame with bad fields is returned as an error to answer. */
export function parseFrame(message: Message): ParsedFrame {
  const value = parseObject(message);
  const refuse = (error: AppError): ParsedFrame => ({
    error,
    id: frameId.safeParse(Reflect.get(value, 'id')).data,
  });
  const problem = findJsonProblem(value);
  if (problem !== null) return refuse(new AppError('INVALID_INPUT', problem));
  const parsed = clientFrame.safeParse(value);
  return parsed.success ? { frame: parsed.data } : refuse(fromZodError(parsed.error));
}
