import { z } from 'zod';
import { PASSWORD_LENGTH } from '../limits.ts';
import { REGISTRATION_MODES } from '../vocabulary.ts';
import { time, withLength } from './common.ts';
import { profile } from './profiles.ts';
import { totpCode } from './totp.ts';
import { email, password, role, user, username } from './users.ts';

export const deviceId = z.string().min(1).max(128);
export const linkToken = z.string().min(1).max(512);

/** Any guess is let through to be checked, so a short one is a failed sign-in like the rest. */
export const givenPassword = withLength(z.string(), 1, PASSWORD_LENGTH.max);

export const registerInput = z.object({
  username,
  password,
  email: email.optional(),
  inviteCode: z.string().max(64).optional(),
  deviceId: deviceId.optional(),
});
export type RegisterInput = z.infer<typeof registerInput>;

export const guestInput = registerInput.pick({ inviteCode: true, deviceId: true }).extend({
  /** Random, made once and kept by the device. */
  deviceSecret: z.string().min(16).max(256),
  username: username.optional(),
});
export type GuestInput = z.infer<typeof guestInput>;

export const upgradeInput = z.object({
  username: username.optional(),
  password,
  email: email.optional(),
});
export type UpgradeInput = z.infer<typeof upgradeInput>;

/** `password` is needed if the account has one. */
export const eraseAccountInput = z.object({ password: givenPassword.optional() });

export const ownData = z.object({
  createdAt: time,
  user,
  records: z.record(z.string(), z.array(z.record(z.string(), z.unknown()))),
});
export type OwnData = z.infer<typeof ownData>;

export const loginInput = z.object({
  username: z.string().trim().min(1).max(254),
  password: givenPassword,
  totp: totpCode.optional(),
  deviceId: deviceId.optional(),
});
export type LoginInput = z.infer<typeof loginInput>;

export const setupInput = z.object({
  setupToken: linkToken,
  username,
  password,
  email: email.optional(),
});
export type SetupInput = z.infer<typeof setupInput>;

export const changePasswordInput = z.object({
  currentPassword: givenPassword,
  newPassword: password,
});
export type ChangePasswordInput = z.infer<typeof changePasswordInput>;

export const resetPasswordInput = z.object({ resetToken: linkToken, password });
export type ResetPasswordInput = z.infer<typeof resetPasswordInput>;

export const refreshed = z.object({ token: z.string(), pass: z.string() });
export type Refreshed = z.infer<typeof refreshed>;

export const signedIn = refreshed.extend({ user });
export type SignedIn = z.infer<typeof signedIn>;

export const authStatus = z.object({
  setupRequired: z.boolean(),
  registration: z.enum(REGISTRATION_MODES),
  /** Whether the server sends mail. */
  mail: z.boolean(),
  /** `role` is what this login acts as, which can be lower than the account's. */
  login: z
    .object({
      user,
      role,
      profile: profile.nullable(),
      expiresAt: time,
      /** Staff whose powers wait for TOTP. */
      needsTotp: z.boolean(),
      /** The name of the admin who is seeing as this player. */
      impersonatedBy: z.string().nullable(),
    })
    .nullable(),
});
export type AuthStatus = z.infer<typeof authStatus>;

export const checkLinkInput = z.object({
  kind: z.enum(['setup', 'reset', 'verify', 'invite']),
  token: linkToken,
});
