import { Names, plainName } from '../reading/column-names.ts';
import type { Attribute } from '../survey/hierarchies.ts';
import type { Link } from '../survey/links.ts';
import type { DimensionPlan } from './plan.ts';

const SAYS_NOTHING = /^(name|title|label|description)$/i;

/** Each is named after its column. Over several tables `Name > Title > Name` says nothing, so those take their tables'. */
export function levelNames({ levels, link, label = [] }: Pick<DimensionPlan, 'levels' | 'link' | 'label'>): string[] {
  const names = new Names();
  const isJoin = levels[0]!.path.length > 0;
  return levels.map((level, index) => {
    const [shown = level, lastName] = index === levels.length - 1 ? label : [];
    const table = tableNameOf(level, link);
    const isTables = table !== undefined && (lastName !== undefined || (isJoin && SAYS_NOTHING.test(shown.name)));
    const own = plainName(isTables ? table : lastName ? 'Name' : shown.name);
    return names.take(own, plainName(`${table ?? ''} ${shown.name}`));
  });
}

/** Undefined for a column of the facts. */
export function tableNameOf({ path }: Attribute, link: Link | undefined): string | undefined {
  return (path.at(-1) ?? link)?.to.name;
}
