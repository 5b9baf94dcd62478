import { readFileSync } from 'node:fs';

/** The sample's schema, as Mondrian XML. */
export const sampleSchema: string = readFileSync(new URL('../schema.xml', import.meta.url), 'utf8');

/** Its sales and targets, as a Mondrian 4 schema. */
export const sampleSchema4: string = readFileSync(new URL('../schema4.xml', import.meta.url), 'utf8');
