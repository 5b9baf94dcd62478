import type { Hooks } from '@cubewright/rolap';
import { tellDoubts } from '../config/data-files.ts';
import { hasChangedFiles } from '../config/database-source.ts';
import { resolveCatalog } from '../config/load-project.ts';
import { type OpenCatalog, openCatalog, readCatalogSchema } from '../config/open-catalog.ts';
import type { Terminal } from '../terminal/terminal.ts';
import type { ShellOptions } from './options.ts';
import type { Properties } from './properties.ts';

/** The shell's engine. It opens on first use, and again once the properties, the schema or a data file have changed. */
export class Connection {
  private opened: OpenCatalog | undefined;
  private openedWith = '';

  constructor(
    private readonly options: ShellOptions,
    private readonly properties: Properties,
    private readonly hooks: Hooks,
    private readonly terminal: Terminal,
  ) {}

  async open(): Promise<OpenCatalog> {
    const source = this.properties.sourceWith(this.options);
    const settings = { ...this.properties.settings, ...(this.options.nocache && { cacheCells: false }) };
    const wanted = JSON.stringify([source, settings]);
    if (this.opened !== undefined && wanted === this.openedWith && !(await this.hasChanged(this.opened)))
      return this.opened;

    await this.close();
    const catalog = await resolveCatalog(source, this.terminal);
    this.opened = await openCatalog(catalog, { engine: { settings, hooks: this.hooks } });
    tellDoubts(this.opened, this.terminal);
    this.openedWith = wanted;
    return this.opened;
  }

  async close(): Promise<void> {
    const { opened } = this;
    this.opened = undefined;
    await opened?.close();
  }

  private async hasChanged({ catalog, schemaFile }: OpenCatalog): Promise<boolean> {
    if (catalog.database && hasChangedFiles(catalog.database)) return true;
    if (this.options.keepConnection) return false;
    return Buffer.compare((await readCatalogSchema(catalog)).bytes, schemaFile.bytes) !== 0;
  }
}
