const DOTTED = /^([a-z\d]([a-z\d-]{0,61}[a-z\d])?\.)+[a-z][a-z\d-]{0,61}[a-z\d]$/i;
const THIS_MACHINE = /\.(localhost|localdomain)$/i;

/** Whether another party would take it for a host's name: `gate.example.com`, but not `gate`. */
export function isFullHostName(name: string): boolean {
  return DOTTED.test(name) && !THIS_MACHINE.test(name);
}
