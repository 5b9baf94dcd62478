import { type Expression, parseExpression, parseIdentifier, type Token, tokenize } from '@cubewright/mdx-parser';
import { quote, XmlaError } from '../../xmla-error.ts';

/**
 * `SELECT [DISTINCT] [TOP n] columns FROM source [WHERE condition] [ORDER BY column [ASC | DESC], …]`, where the source
 * is `$system.rowset` or `SYSTEMRESTRICTSCHEMA($system.rowset, restriction = value, …)`.
 */
export interface SystemQuery {
  readonly isDistinct: boolean;
  readonly top: number | undefined;
  /** Undefined for `*`. */
  readonly columns: readonly string[] | undefined;
  readonly rowset: string;
  readonly restrictions: readonly { readonly name: string; readonly value: Expression }[];
  readonly where: Expression | undefined;
  readonly order: readonly { readonly column: string; readonly isDescending: boolean }[];
}

const RESTRICT = 'SYSTEMRESTRICTSCHEMA';
const MAX_TOKENS = 2000;
/** Only so much of a statement is split into tokens to tell its kind, as the rest may be megabytes of MDX. */
const MAX_LENGTH = 100_000;

/** Reads the SQL by which Power BI asks for a rowset. Undefined for a statement that is not such a query. */
export function parseSystemQuery(text: string): SystemQuery | undefined {
  if (!/\$system/i.test(text)) return undefined;
  const tokens = tokenize(text.slice(0, MAX_LENGTH)).filter(({ kind }) => kind !== 'comment');
  const isSource = (token: Token, index: number): boolean =>
    /^(\$system|\[\$system\])$/i.test(token.text) &&
    (is(tokens[index - 1], 'FROM') || is(tokens[index - 2], RESTRICT)) &&
    is(tokens[index + 1], '.');
  if (!tokens.some(isSource)) return undefined;
  if (tokens.length > MAX_TOKENS || text.length > MAX_LENGTH) {
    const message = `A $system query may not have more than ${MAX_TOKENS} tokens or ${MAX_LENGTH} characters.`;
    throw new XmlaError('LIMIT_REQUEST_SIZE', message);
  }
  if (is(tokens.at(-1), ';')) tokens.pop();
  return new Parser(tokens).query();
}

class Parser {
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  query(): SystemQuery {
    this.expect('SELECT');
    const isDistinct = this.accept('DISTINCT');
    const top = this.accept('TOP') ? this.count() : undefined;
    const columns = this.accept('*') ? undefined : this.list(() => this.name());
    this.expect('FROM');
    const source = this.accept(RESTRICT) ? this.restricted() : { rowset: this.rowset(), restrictions: [] };
    const where = this.accept('WHERE') ? this.expressionUpTo('ORDER') : undefined;
    const order = this.accept('ORDER') ? this.order() : [];
    if (this.at < this.tokens.length) this.fail('the end');
    return { isDistinct, top, columns, ...source, where, order };
  }

  private rowset(): string {
    this.name();
    this.expect('.');
    return this.name();
  }

  private restricted(): Pick<SystemQuery, 'rowset' | 'restrictions'> {
    this.expect('(');
    const rowset = this.rowset();
    const restriction = (): SystemQuery['restrictions'][number] => {
      const name = this.name();
      this.expect('=');
      return { name, value: this.expressionUpTo(',', ')') };
    };
    const restrictions = this.accept(',') ? this.list(restriction) : [];
    this.expect(')');
    return { rowset, restrictions };
  }

  /** SQL's values, comparisons and logic are written as MDX's are. */
  private expressionUpTo(...ends: string[]): Expression {
    const start = this.at;
    while (this.at < this.tokens.length && !ends.some((end) => is(this.tokens[this.at], end))) this.at++;
    const texts = this.tokens.slice(start, this.at).map(({ text }) => text);
    return parseExpression(texts.join(' '));
  }

  private order(): SystemQuery['order'] {
    this.expect('BY');
    return this.list(() => ({ column: this.name(), isDescending: !this.accept('ASC') && this.accept('DESC') }));
  }

  private list<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  private name(): string {
    const token = this.tokens[this.at];
    if (token?.kind !== 'name' && token?.kind !== 'word') return this.fail('a name');
    this.at++;
    const [segment] = parseIdentifier(token.text).segments;
    return segment?.kind === 'name' ? segment.text : token.text;
  }

  private count(): number {
    const text = this.tokens[this.at]?.text ?? '';
    if (!/^\d+$/.test(text)) this.fail('a whole number');
    this.at++;
    return Number(text);
  }

  private accept(text: string): boolean {
    const isNext = is(this.tokens[this.at], text);
    if (isNext) this.at++;
    return isNext;
  }

  private expect(text: string): void {
    if (!this.accept(text)) this.fail(text);
  }

  private fail(expected: string): never {
    const token = this.tokens[this.at];
    const found = token === undefined ? 'ends' : `has ${quote(token.text)}`;
    throw new XmlaError('XMLA_INVALID_SYSTEM_QUERY', `The $system query ${found} where ${expected} is expected.`);
  }
}

function is(token: Token | undefined, text: string): boolean {
  return token?.text.toUpperCase() === text;
}
