/** `OrderID`, `order_id` and `Order ID` all give `order` and `id`. */
export function wordsOf(name: string): string[] {
  const parted = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  return parted.match(/\p{L}+|\d+|[#%]/gu) ?? [];
}

/** A test for names that have one of some words, which are given between spaces. */
export function hasWord(list: string): (name: string) => boolean {
  const words = new Set(list.split(/\s+/));
  return (name) => wordsOf(name).some((word) => words.has(word));
}

const CODE_ENDING =
  /^(id|key|pk|fk|sk|no|nr|num|#|ref|sku|zip|plz|ean|upc|isbn|iban|ssn|fax|version)$|(number|nummer|code|phone)$/;
/** For names that run their words together, as `CUSTOMERID` does. `paid` and `liquid` must not match. */
const RUN_TOGETHER =
  /(customer|product|order|store|user|item|employee|account|client|invoice|category|row)(id|key|no)$/;

/** Whether the values are labels even where they are digits, so that adding them up means nothing. */
export function namesCode(name: string): boolean {
  const words = wordsOf(name).filter((word) => !/^\d/.test(word));
  const last = words.at(-1) ?? '';
  return CODE_ENDING.test(last) || RUN_TOGETHER.test(last) || /^(id|fk|zip|postal)$/.test(words[0] ?? '');
}

const hasAmountWord = hasWord(`amount amt revenue sales cost costs price total quantity qty units profit value spend
  salary balance fee tax discount weight count volume income budget umsatz betrag menge preis montant importe`);

/** What a name is about: `Cost Centre` is a centre, `Sales per day` and `Sales (EUR)` are sales. */
export function headWord(name: string): string {
  const words = wordsOf(name.replace(/(?<=\S) ?[([].*/, '')).filter(
    (word) => !/^(\d+|usd|eur|gbp|chf|jpy|net|gross)$/.test(word),
  );
  const end = words.findIndex((word, index) => index > 0 && /^(per|to|of|in|by|last|this|prior)$/.test(word));
  return words.at(end < 0 ? -1 : end - 1) ?? '';
}

export function namesAmount(name: string): boolean {
  return hasAmountWord(headWord(name));
}

export function namesDate(name: string): boolean {
  const isDateWord = /^(day|dt|fecha|timestamp)$|(?<!up|candi|man)date$|datum$/;
  return isDateWord.test(headWord(name)) || /^(date|datum|fecha)[_ ]|ed[_ ](at|on)$/i.test(name);
}

/** Hands out names that differ in more than their case, which is all that SQL and MDX tell apart. */
export class Names {
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[] = []) {
    this.taken = new Set(reserved.map((name) => name.toLowerCase()));
  }

  /** The first choice that is free, or else the first with a number. */
  take(...choices: [string, ...string[]]): string {
    const isFree = (name: string): boolean => !this.taken.has(name.toLowerCase());
    let name = choices.find(isFree) ?? choices[0];
    for (let number = 2; !isFree(name); number++) name = `${choices[0]} ${number}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** A name on one line, with nothing in it that XML cannot hold. */
export function plainName(text: string): string {
  return text.replace(/[\s\p{Cc}\ufffe\uffff]+/gu, ' ').trim();
}
