const UNTRUSTED = /SELF_SIGNED|^UNABLE_TO_(VERIFY_LEAF|GET_ISSUER)/;
const REFUSED = /^(CERT_|ERR_(TLS|SSL|OSSL)_)/;

/** If `error` is a failed TLS handshake with PostgreSQL or Redis, says so, and what to do. */
export function explainCertificate(error: Error): string | null {
  const code = String(Reflect.get(error, 'code'));
  if (UNTRUSTED.test(code))
    return `its certificate is not trusted (${error.message}). For a private CA, add sslrootcert=FILE to the URL.`;
  return REFUSED.test(code) ? `TLS failed: ${Reflect.get(error, 'reason') ?? error.message}` : null;
}
