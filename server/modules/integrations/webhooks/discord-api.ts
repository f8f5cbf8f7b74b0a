import { SECOND } from '../../../../shared/time.ts';
import type { Answer } from './post.ts';

export const DISCORD_PATH = /^\/api\/(?:v\d+\/)?(?=webhooks\/\d+\/)/;

/** By the `code` in Discord's answer. It restricts an address that keeps calling a dead webhook. */
const REFUSALS = new Map<unknown, { cause: string; gone: boolean }>([
  [10015, { cause: 'the webhook was deleted in Discord', gone: true }],
  [50027, { cause: "Discord refuses the URL's token", gone: true }],
  [220001, { cause: "a forum channel's URL needs ?thread_id= and the id of a post", gone: false }],
]);

/**
 * The URL that Discord hands out has no version, and the default one counts `Retry-After` in
 * milliseconds. Without `wait`, Discord answers 204 even for a message that it then drops.
 */
function pinned(pasted: URL): URL {
  if (!DISCORD_PATH.test(pasted.pathname)) return pasted;
  const url = new URL(pasted);
  url.pathname = url.pathname.replace(DISCORD_PATH, '/api/v10/');
  url.searchParams.set('wait', 'true');
  return url;
}

function codeOf({ response }: Answer): unknown {
  try {
    return JSON.parse(response).code;
  } catch {
    return undefined;
  }
}

function interpret(answer: Answer): Answer {
  const { status, error, headers } = answer;
  if (error === null) {
    // Waiting for a spent allowance to return spares a 429, which Discord counts against us.
    const wait = Math.ceil(Number(headers['x-ratelimit-reset-after']) * SECOND);
    const spent = headers['x-ratelimit-remaining'] === '0' && wait > 0;
    return spent ? { ...answer, retryAfterMs: wait } : answer;
  }
  const refusal = REFUSALS.get(codeOf(answer));
  if (!refusal) return answer;
  return { ...answer, error: `Answered ${status}: ${refusal.cause}.`, gone: refusal.gone };
}

export async function postToDiscord(
  pasted: URL,
  postTo: (url: URL) => Promise<Answer>,
): Promise<Answer> {
  const url = pinned(pasted);
  const answer = interpret(await postTo(url));
  // A relay that copies Discord's paths may know only the one that was pasted.
  const unknownPath = answer.status === 404 && !answer.gone && url.pathname !== pasted.pathname;
  return unknownPath ? interpret(await postTo(pasted)) : answer;
}
