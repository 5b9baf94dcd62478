import { createQueryId, DefaultQueryCompiler, type IdentifierNode, type ValueNode } from 'kysely';
import type { Dialect, Sql } from '../dialect/dialect.ts';
import type { SqlStatement } from '../statement/select.ts';

/** Turns a piece of SQL into text and parameters. Past the dialect's limit, values are written as literals. */
export function render(fragment: Sql, dialect: Dialect): SqlStatement {
  const { sql, parameters } = new BindingCompiler(dialect).compileQuery(fragment.toOperationNode(), createQueryId());
  return parameters.length <= dialect.maxParameters ? { sql, parameters } : renderWithLiterals(fragment, dialect);
}

/** The same, with every value written out. */
export function renderWithLiterals(fragment: Sql, dialect: Dialect): SqlStatement {
  const { sql, parameters } = new LiteralCompiler(dialect).compileQuery(fragment.toOperationNode(), createQueryId());
  return { sql, parameters };
}

class BindingCompiler extends DefaultQueryCompiler {
  protected readonly dialect: Dialect;
  readonly #positions = new Map<ValueNode, number>();
  readonly #numbered: boolean;

  constructor(dialect: Dialect) {
    super();
    this.dialect = dialect;
    this.#numbered = dialect.placeholder(1) !== dialect.placeholder(2);
  }

  protected override visitIdentifier(node: IdentifierNode): void {
    this.append(this.dialect.quoteIdentifier(node.name));
  }

  protected override visitValue(node: ValueNode): void {
    // `sql.lit` asks for a literal.
    if (node.immediate) this.appendLiteral(node);
    else this.#appendPlaceholder(node);
  }

  protected appendLiteral({ value }: ValueNode): void {
    if (typeof value === 'string') this.append(this.dialect.quoteText(value));
    else this.appendImmediateValue(value);
  }

  // A value written twice keeps its number, or the database would not see that a selected expression is a grouped one.
  #appendPlaceholder(node: ValueNode): void {
    let position = this.#positions.get(node);
    if (position === undefined) {
      this.addParameter(node.value);
      position = this.numParameters;
      if (this.#numbered) this.#positions.set(node, position);
    }
    this.append(this.dialect.placeholder(position));
  }
}

class LiteralCompiler extends BindingCompiler {
  protected override visitValue(node: ValueNode): void {
    this.appendLiteral(node);
  }
}
