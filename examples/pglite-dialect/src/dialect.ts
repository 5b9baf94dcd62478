import { type Dialect, defineDialect, sql } from '@cubewright/dialects/authoring';

/** Only what differs from standard SQL, or improves on a fallback. */
export const pgliteDialect: Dialect = defineDialect({
  name: 'pglite',
  sqlNames: ['pglite', 'postgres', 'generic'],
  groupingSets: true,
  aggregateFilter: true,
  placeholder: (position) => `$${position}`,

  // Optional. Each list travels as one JSON value, which makes long IN lists and loads fast.
  selectLists(lists) {
    const columns = lists.map(({ name, nativeType, values }) => {
      const elements = sql`json_array_elements_text(cast(${JSON.stringify(values)} as json))`;
      return sql`cast(${elements} as ${sql.raw(nativeType)}) as ${sql.id(name)}`;
    });
    return sql`select ${sql.join(columns)}`;
  },
});
