/** What the process reports of the system that it runs on. */
export function systemReport(): {
  header: { glibcVersionRuntime?: string };
  userLimits?: { open_files?: { soft: number | 'unlimited' } };
} {
  // Or the report would look up the name of every open connection's peer.
  Object.assign(process.report, { excludeNetwork: true });
  return process.report.getReport() as ReturnType<typeof systemReport>;
}
