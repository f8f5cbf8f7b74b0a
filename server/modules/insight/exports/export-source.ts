import { z } from 'zod';
import type { ExportRequest } from '../../../../shared/schemas/exports.ts';
import { invalidInput } from '../../../base/invalid-input.ts';
import type { Context } from '../../../core/index.ts';
import type { Rows } from '../../../db/paging.ts';
import { DATASETS } from './datasets.ts';
import type { ExportRow } from './formats.ts';

function shapeOf(schema: unknown): z.ZodRawShape {
  if (schema instanceof z.ZodObject) return schema.shape;
  if (schema instanceof z.ZodPrefault) return shapeOf(schema.unwrap());
  if (schema instanceof z.ZodArray) return shapeOf(schema.element);
  throw new Error('An exported list needs object schemas for its input and its items.');
}

/** The paths, such as `actor.name`, of the plain values inside the fields that hold an object. */
function innerColumns(fields: z.ZodRawShape): string[] {
  return Object.entries(fields).flatMap(([name, schema]) => {
    const inner = schema instanceof z.ZodNullable ? schema.unwrap() : schema;
    return inner instanceof z.ZodObject
      ? Object.keys(inner.shape).map((key) => `${name}.${key}`)
      : [];
  });
}

/** An export's rows, as the dataset's list procedure gives them to this caller. */
export class ExportSource {
  readonly columns: string[];
  private readonly filterNames: string[];
  private readonly list: string;

  constructor(
    private readonly ctx: Context,
    private readonly request: ExportRequest,
  ) {
    const { list, leadingColumns = [], omitted = '' } = DATASETS[request.dataset];
    this.list = list;
    const { input, output } = ctx.api.schemasOf(list);
    this.filterNames = Object.keys(shapeOf(input));
    const { [omitted]: _, ...fields } = shapeOf(shapeOf(output).items);
    this.columns = [
      ...new Set([...leadingColumns, ...Object.keys(fields), ...innerColumns(fields)]),
    ];
  }

  /** Throws what the list would. It also refuses a misspelt filter, which would export too much. */
  async check(): Promise<void> {
    const stray = Object.keys(this.request.filters).find(
      (name) => !this.filterNames.includes(name),
    );
    if (stray !== undefined)
      throw invalidInput('filters', `"${stray.slice(0, 64)}" is not a filter of ${this.list}`);
    await this.page(null, 1);
  }

  page(cursor: string | null, limit: number): Promise<Rows<ExportRow>> {
    const input = { ...this.request.filters, cursor, limit };
    return this.ctx.api.call({ ...this.ctx, rowsOnly: true }, this.list, input) as Promise<
      Rows<ExportRow>
    >;
  }
}
