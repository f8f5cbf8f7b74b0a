import { PERMISSIONS } from '../../shared/permissions.ts';
import { packagePath } from '../base/paths.ts';
import { ACTIONS } from '../modules/index.ts';
import { ROUTES } from '../transports/api/rest/routes.ts';

export const REFERENCE_FILE = packagePath('docs/reference.md');

const code = (text: string): string => `\`${text}\``;

function table(header: string[], rows: string[][]): string {
  const lines = [header, header.map(() => '---'), ...rows.sort()];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function routes(forStaff: boolean): string {
  const rows = ROUTES.filter(({ path }) => path.startsWith('/api/admin/') === forStaff).map(
    ({ procedure, method, path, summary }) => [code(procedure), code(`${method} ${path}`), summary],
  );
  return table(['Procedure', 'Route', 'Does'], rows);
}

function actions(): string {
  const rows = ACTIONS.map(({ name, label, permission, when, procedures, undo }) => [
    code(name),
    label,
    Object.keys(procedures).map(code).join(),
    `${code(permission)} (${PERMISSIONS[permission]})`,
    (when ?? []).map(code).join(', '),
    typeof undo === 'string' ? `No. ${undo}` : 'Yes.',
  ]);
  return table(
    ['In the audit log', 'Label', 'Procedure', 'Permission', 'The user must be', 'Undo'],
    rows,
  );
}

/** The manual's page of procedures and staff actions, from their declarations. */
export function referencePage(): string {
  return `# Reference

\`npm run reference\` writes this page from the code. [REST](rest.md) says how to call a route.

## Procedures for players and your backend

${routes(false)}

## Procedures for staff

${routes(true)}

## Staff actions

A row without a procedure is taken by a command, or as part of another call.

${actions()}
`;
}
