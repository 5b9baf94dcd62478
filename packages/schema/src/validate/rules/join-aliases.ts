import { quote } from '../../problems/quote.ts';
import type { Context } from '../context.ts';
import { aliasesOf, partsOf, repeated } from '../lookup.ts';
import { unknownName } from '../unknown-name.ts';

/** The tables of a join can be told apart, and each key's table is on its side. Mondrian loads most that are not. */
export function joinAliases({ dimensions, report }: Context): void {
  for (const { relation } of dimensions.flatMap(({ dimension }) => dimension.hierarchies)) {
    if (relation?.kind !== 'join') continue;
    for (const alias of repeated(aliasesOf(relation), String)) {
      const message = `The join has two tables called ${quote(alias)}. Give one an alias.`;
      report.warning([relation], { code: 'SCHEMA_DUPLICATE_NAME', message });
    }
    for (const join of partsOf(relation).filter((part) => part.kind === 'join')) {
      for (const side of ['left', 'right'] as const) {
        const name = join[`${side}Alias`];
        const known = aliasesOf(join[side]);
        if (name === undefined || known.includes(name)) continue;
        report.warning(
          [join, `${side}Alias`],
          unknownName({ owner: `The join's ${side} side`, kind: 'table', name, known }),
        );
      }
    }
  }
}
