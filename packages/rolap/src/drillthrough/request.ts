import {
  type DrillthroughStatement,
  type Expression,
  MdxError,
  parseIdentifier,
  type SelectStatement,
} from '@cubewright/mdx-parser';
import { EngineError } from '../errors.ts';
import { type ReadingOptions, readStatement } from '../request/read-statement.ts';
import type { DrillthroughOptions } from './drillthrough.ts';

export type DrillthroughText = string | DrillthroughStatement | SelectStatement;

/** A drill-through, with its statement, its options and the settings taken together. */
export interface DrillthroughRequest extends Pick<DrillthroughOptions, 'cell' | 'members' | 'summary'> {
  readonly select: SelectStatement;
  readonly returns: readonly Expression[];
  readonly rowset: number | undefined;
  readonly limit: number | undefined;
  readonly offset: number | undefined;
}

export function readRequest(
  mdx: DrillthroughText,
  options: DrillthroughOptions,
  reading: ReadingOptions,
): DrillthroughRequest {
  const { settings } = reading;
  if (!settings.drillthrough) {
    throw new EngineError({ code: 'ACCESS_DRILLTHROUGH_OFF', message: 'The setting drillthrough is off.' });
  }
  const { select, returns, maxRows = 0, firstRowset } = statementOf(mdx, reading);
  const limits = [maxRows, wholeNumber(options, 'maxRows') ?? 0, Math.ceil(settings.maxDrillthroughRows)];
  const limit = Math.min(...limits.filter((each) => each > 0));
  return {
    select,
    cell: options.cell,
    members: options.members,
    returns: options.returns?.map((name) => parseIdentifier(name)) ?? returns,
    // A summary lists the other fact tables, so taking the first hides nothing.
    rowset: wholeNumber(options, 'rowset') ?? firstRowset ?? (options.summary ? 1 : undefined),
    summary: options.summary,
    limit: Number.isSafeInteger(limit) ? limit : undefined,
    offset: wholeNumber(options, 'offset'),
  };
}

function statementOf(mdx: DrillthroughText, reading: ReadingOptions): DrillthroughStatement {
  const statement = readStatement(mdx, reading);
  if (statement.kind === 'drillthrough') return statement;
  if (statement.kind === 'select') return { kind: 'drillthrough', select: statement, returns: [] };
  throw new MdxError({
    code: 'MDX_NOT_A_QUERY',
    message: `Drill-through takes a DRILLTHROUGH or SELECT statement, not a ${statement.kind.toUpperCase()} statement.`,
    span: statement.span,
  });
}

function wholeNumber(options: DrillthroughOptions, name: 'maxRows' | 'offset' | 'rowset'): number | undefined {
  const value = options[name];
  if (value === undefined || (Number.isSafeInteger(value) && value >= 0)) return value;
  const message = `${name} must be a whole number that is not negative, not ${String(value)}.`;
  throw new EngineError({ code: 'CONFIG_INVALID_OPTION', message });
}
