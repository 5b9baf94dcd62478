import type { Field } from '../response/write-rowset.ts';
import { quote, XmlaError } from '../xmla-error.ts';

/** A row matches one of these when it has any of its bits. */
const BIT_MASKS = /_(VISIBILITY|ORIGIN|SOURCE)$|^PROPERTY_TYPE$/;

/** What a Discover request narrows its rows to. Text is matched in any case. */
export class Restrictions {
  private readonly folded: ReadonlyMap<string, ReadonlySet<string>>;

  /** `given` is by name in upper case. */
  constructor(private readonly given: ReadonlyMap<string, readonly string[]>) {
    // Clients send a blank element for no restriction. A blank cube's name asks for what belongs to no cube.
    const effective = [...given].filter(([name, values]) => name === 'CUBE_NAME' || values.some(fold));
    this.folded = new Map(effective.map(([name, values]) => [name, new Set(values.map(fold))]));
  }

  has(name: string): boolean {
    return this.folded.has(name.toUpperCase());
  }

  values(name: string): readonly string[] | undefined {
    return this.has(name) ? this.given.get(name) : undefined;
  }

  /** The bits of all its values. */
  mask(name: string): number | undefined {
    return this.values(name)?.reduce((bits, text) => {
      if (/^\s*\d+\s*$/.test(text)) return bits | Number(text);
      throw new XmlaError('XMLA_INVALID_RESTRICTION', `The restriction ${name} is a number, not ${quote(text)}.`);
    }, 0);
  }

  allows(name: string, value: Field): boolean {
    const allowed = this.folded.get(name.toUpperCase());
    if (allowed === undefined) return true;
    if (BIT_MASKS.test(name)) return (this.mask(name)! & Number(value)) !== 0;
    return allowed.has(fold(`${value ?? ''}`)) || (typeof value === 'boolean' && allowed.has(`${Number(value)}`));
  }
}

function fold(text: string): string {
  return text.trim().toLowerCase();
}
