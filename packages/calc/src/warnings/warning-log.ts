import type { SelectStatement, Span } from '@cubewright/mdx-parser';
import type { ResultWarning } from './result-warning.ts';

/** The warnings of one statement: each once, in the order in which they arose. */
export class WarningLog {
  private readonly byKey = new Map<string, ResultWarning>();

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  has(warning: ResultWarning): boolean {
    return this.byKey.has(keyOf(warning));
  }

  /** The message must name nothing that the role hides. */
  add(warning: ResultWarning): void {
    if (!this.has(warning)) this.byKey.set(keyOf(warning), warning);
  }

  /**
   * The warnings as the author of a query sees them. One that has no place in the query's text points at the cube's
   * name, so no warning shows a formula of the schema.
   */
  listFor(select: SelectStatement): ResultWarning[] {
    if (this.isEmpty) return [];
    let cube = select.from;
    while (cube.kind === 'select') cube = cube.from;
    const shown = new WarningLog();
    for (const { code, message, span } of this.byKey.values()) {
      shown.add({ code, message, span: isWithin(span, cube.span) ? span : cube.span });
    }
    return [...shown.byKey.values()];
  }
}

function isWithin(span: Span | undefined, other: Span | undefined): boolean {
  return span !== undefined && span.source === other?.source;
}

function keyOf({ code, message, span }: ResultWarning): string {
  return `${code} ${span?.start} ${message}`;
}
