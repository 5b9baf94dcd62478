import { tellDoubts } from './data-files.ts';
import { type Reporter, resolveCatalog } from './load-project.ts';
import { type OpenCatalog, type OpenOptions, openCatalog } from './open-catalog.ts';
import { placeInFile } from './schema-file.ts';
import type { SourceOptions } from './source-options.ts';

/** Opens the catalog that the flags and the configuration name, and closes it when the work ends. */
export async function withEngine<T>(
  source: SourceOptions,
  reporter: Reporter,
  work: (opened: OpenCatalog) => Promise<T>,
  options: OpenOptions = {},
): Promise<T> {
  const opened = await openCatalog(await resolveCatalog(source, reporter), options);
  try {
    tellDoubts(opened, reporter);
    return await work(opened);
  } catch (error) {
    throw placeInFile(error, opened.schemaFile);
  } finally {
    await opened.close();
  }
}
