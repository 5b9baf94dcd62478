import { type Settings, settingsFromProperties } from '@cubewright/rolap';
import type { SourceOptions } from '../config/source-options.ts';

/** The properties by which CmdRunner is told where the schema and the database are, and how to behave. */
const CONNECT_STRING_PROPERTY = 'mondrian.test.connectString';
const CATALOG_PROPERTY = 'mondrian.catalogURL';
const JDBC_PROPERTY = /^mondrian\.\w+\.jdbc(URL|User|Password)$/;
const GENERATE_SQL_PROPERTY = 'mondrian.rolap.aggregates.generateSql';
const NEEDLESS_PROPERTIES = ['mondrian.jdbcDrivers', 'mondrian.olap.triggers.enable'];

/** The Mondrian properties of one run of the shell. */
export class Properties {
  private readonly values = new Map<string, string>();

  constructor(private readonly warn: (text: string) => void) {}

  /** Refuses a value that its property cannot take, and warns of properties that have no effect. */
  set(entries: Readonly<Record<string, string>>): void {
    const ignored: string[] = [];
    settingsFromProperties(forEngine(Object.entries(entries)), { onWarning: ({ property }) => ignored.push(property) });
    if (ignored.length > 0) this.warn(`CONFIG_IGNORED_PROPERTY: These have no effect: ${ignored.join(', ')}.`);
    for (const [name, value] of Object.entries(entries)) this.values.set(name, value);
  }

  /** Each as `name=value`, without passwords. */
  lines(only?: string): string[] {
    const names = only === undefined ? [...this.values.keys()].sort() : [only];
    return names.map((name) => `${name}=${withoutPassword(name, this.values.get(name) ?? '')}`);
  }

  get generatesSql(): boolean {
    return this.values.get(GENERATE_SQL_PROPERTY)?.toLowerCase() === 'true';
  }

  get settings(): Partial<Settings> {
    return settingsFromProperties(forEngine([...this.values]), { onWarning: () => {} });
  }

  /** The flags, with what the properties say in place of those that are missing. */
  sourceWith(flags: SourceOptions): SourceOptions {
    const jdbc = (part: string): string | undefined =>
      [...this.values].find(([name]) => JDBC_PROPERTY.exec(name)?.[1] === part)?.[1];
    const parts = { Jdbc: jdbc('URL'), JdbcUser: jdbc('User'), JdbcPassword: jdbc('Password') };
    const catalog = this.values.get(CATALOG_PROPERTY);
    const entries = Object.entries({ ...parts, Catalog: catalog }).flatMap(([name, value]) =>
      value ? `${name}='${value.replaceAll("'", "''")}'` : [],
    );
    const connectString = [this.values.get(CONNECT_STRING_PROPERTY), ...entries].filter(Boolean).join(';');

    const hasDatabase = parts.Jdbc !== undefined || this.values.has(CONNECT_STRING_PROPERTY);
    if (flags.database === undefined && hasDatabase) return { ...flags, database: connectString };
    return { ...flags, schema: flags.schema ?? catalog?.replace(/^file:(\/\/)?/i, '') };
  }
}

function forEngine(entries: readonly (readonly [string, string])[]): Record<string, string> {
  const ownNames = [CONNECT_STRING_PROPERTY, CATALOG_PROPERTY, GENERATE_SQL_PROPERTY, ...NEEDLESS_PROPERTIES];
  return Object.fromEntries(entries.filter(([name]) => !ownNames.includes(name) && !JDBC_PROPERTY.test(name)));
}

function withoutPassword(name: string, value: string): string {
  if (/password/i.test(name)) return '***';
  return value
    .replace(/(password\s*=\s*)('[^']*'|"[^"]*"|[^;&]*)/gi, '$1***')
    .replace(/(\/\/[^:/@]*:)[^@]*@/, '$1***@');
}
