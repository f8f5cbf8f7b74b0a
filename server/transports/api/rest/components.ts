import { z } from 'zod';
import { type ErrorCode, HTTP_STATUS } from '../../../../shared/errors.ts';
import { addressBan } from '../../../../shared/schemas/addresses.ts';
import { appeal } from '../../../../shared/schemas/appeals.ts';
import { auditEntry } from '../../../../shared/schemas/audit.ts';
import { signedIn } from '../../../../shared/schemas/auth.ts';
import { ban } from '../../../../shared/schemas/bans.ts';
import { actor, userRef } from '../../../../shared/schemas/common.ts';
import { endpoint } from '../../../../shared/schemas/endpoints.ts';
import { explanation } from '../../../../shared/schemas/explain.ts';
import { gameSummary, gameView } from '../../../../shared/schemas/games.ts';
import { apiKey, checkResult, issuedToken } from '../../../../shared/schemas/integration.ts';
import { invite } from '../../../../shared/schemas/invites.ts';
import { caseDetails, caseSummary, report } from '../../../../shared/schemas/reports.ts';
import { securityEvent } from '../../../../shared/schemas/security.ts';
import { settings } from '../../../../shared/schemas/settings.ts';
import { banSummary, user } from '../../../../shared/schemas/users.ts';

export const errorBody = z.object({
  error: z.object({
    message: z.string(),
    code: z.int(),
    data: z.object({
      appCode: z.enum(Object.keys(HTTP_STATUS) as ErrorCode[]),
      details: z.record(z.string(), z.unknown()),
      retryAfter: z.number().optional(),
      httpStatus: z.int(),
      code: z.string(),
      path: z.string().optional(),
    }),
  }),
});

/** Generated clients name their classes after these. */
export const COMPONENTS: Record<string, z.ZodType> = {
  Actor: actor,
  AddressBan: addressBan,
  ApiKey: apiKey,
  Appeal: appeal,
  AuditEntry: auditEntry,
  Ban: ban,
  BanSummary: banSummary,
  Blocker: explanation.shape.blockers.element,
  Case: caseDetails,
  CaseSummary: caseSummary,
  CheckResult: checkResult,
  Endpoint: endpoint,
  ErrorBody: errorBody,
  GameSummary: gameSummary,
  GameView: gameView,
  Invite: invite,
  IssuedToken: issuedToken,
  Report: report,
  SecurityEvent: securityEvent,
  Settings: settings,
  SignedIn: signedIn,
  User: user,
  UserRef: userRef,
};
