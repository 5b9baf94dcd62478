import { type AnySchemaDocument, isMondrian4, type SchemaDocument } from '../document.ts';
import { allAggregators } from '../model/cube.ts';
import { Collector, type Finding, inSourceOrder, refuseErrors } from '../problems/collector.ts';
import type { SchemaProblem } from '../problems/problem.ts';
import { SchemaError } from '../problems/schema-error.ts';
import {
  type AnySchemaSource,
  type ParsedSource,
  parseSource,
  type ReadOptions,
  type SchemaSource,
} from '../read/parse-source.ts';
import { refuseMondrian4 } from '../read/read-schema.ts';
import { allRules } from './all-rules.ts';
import { createContext, type Subject } from './context.ts';
import { validateMondrian4 } from './mondrian4/all-rules.ts';

export interface ValidateOptions extends ReadOptions {
  /** The names of aggregators that exist beside the built-in ones. */
  readonly aggregators?: readonly string[] | undefined;
}

/** Every problem that shows without a database or an MDX parser, in the order of the text. */
export function validateSchema(source: AnySchemaSource, options: ValidateOptions = {}): SchemaProblem[] {
  try {
    return problemsOf(parseSource(source, options), options);
  } catch (error) {
    if (error instanceof SchemaError && !error.code.startsWith('CONFIG_')) return [...error.problems];
    throw error;
  }
}

/**
 * Reads and validates a Mondrian 3 schema. The document's warnings are those of both steps.
 * @throws SchemaError when there is any error. Its `problems` lists them all.
 */
export function loadSchema(source: SchemaSource, options: ValidateOptions = {}): SchemaDocument {
  const parsed = parseSource(source, options);
  const { document } = parsed;
  refuseMondrian4(document);
  return { ...document, warnings: warningsOf(parsed, options) };
}

/** As `loadSchema`, for a schema of either version. `isMondrian4` tells which it was. */
export function loadAnySchema(source: AnySchemaSource, options: ValidateOptions = {}): AnySchemaDocument {
  const parsed = parseSource(source, options);
  return { ...parsed.document, warnings: warningsOf(parsed, options) };
}

function warningsOf(parsed: ParsedSource, options: ValidateOptions): SchemaProblem[] {
  const problems = problemsOf(parsed, options);
  refuseErrors(problems);
  return problems;
}

function problemsOf(
  { document, problems, damaged }: ParsedSource,
  { aggregators = [] }: ValidateOptions,
): SchemaProblem[] {
  const collector = new Collector<Subject>((subject) => document.locate(...subject));
  // A complaint about a stand-in would only repeat the error that it stands in for.
  const reporter =
    (severity: SchemaProblem['severity']) =>
    (subject: Subject, finding: Finding): void => {
      if (!damaged.has(subject[0])) collector.add(severity, subject, finding);
    };
  const report = { error: reporter('error'), warning: reporter('warning') };
  const known = [...allAggregators, ...aggregators];
  if (isMondrian4(document)) {
    validateMondrian4(document.schema, known, report);
  } else {
    const context = createContext(document.schema, known, report);
    for (const rule of allRules) rule(context);
  }

  // A shared dimension is met once for each usage, and a document may have been validated before.
  const all = [...problems, ...collector.problems];
  return inSourceOrder([...new Map(all.map((problem) => [JSON.stringify(problem), problem])).values()]);
}
