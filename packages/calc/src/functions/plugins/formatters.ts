import type * as sdk from '@cubewright/udf-sdk';
import { detached } from '../../labels/plain-member.ts';
import type { CellFormatter, MemberFormatter, PropertyFormatter } from '../../model/definitions.ts';
import type { PluginCatalog, Registered } from './catalog.ts';
import { pluginFailure, type Watchdog, wrongType } from './failures.ts';

export function adaptCellFormatter(
  { extension, label }: Registered<sdk.CellFormatter>,
  watchdog: Watchdog,
): CellFormatter {
  return guarded(label, watchdog, (value, locale) => extension.format(detached(value), { locale }));
}

export function adaptMemberFormatter(
  { extension, label }: Registered<sdk.MemberFormatter>,
  watchdog: Watchdog,
): MemberFormatter {
  return guarded(label, watchdog, (member, locale) => extension.format(member, { locale }));
}

export function adaptPropertyFormatter(
  { extension, label }: Registered<sdk.PropertyFormatter>,
  watchdog: Watchdog,
): PropertyFormatter {
  return guarded(label, watchdog, (value, context) => extension.format(detached(value), context));
}

function guarded<A, B>(label: string, watchdog: Watchdog, format: (a: A, b: B) => unknown): (a: A, b: B) => string {
  const watch = watchdog(label);
  return (a, b) => {
    const text = watch(() => {
      try {
        return format(a, b);
      } catch (cause) {
        throw pluginFailure(label, cause);
      }
    });
    if (typeof text !== 'string') throw wrongType(label, text, 'a string');
    return text;
  };
}

/** The cell formatters that a query may name. */
export function cellFormattersOf(catalog: PluginCatalog, watchdog: Watchdog): Map<string, CellFormatter> {
  return new Map(
    catalog.all('cellFormatters').map((each) => [each.extension.name, adaptCellFormatter(each, watchdog)]),
  );
}
