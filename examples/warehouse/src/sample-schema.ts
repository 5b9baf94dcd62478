import { readFileSync } from 'node:fs';

/** The sample's schema, as Mondrian XML. */
export const sampleSchema: string = readFileSync(new URL('../schema.xml', import.meta.url), 'utf8');
