/** Whether and how aggregate tables are read in place of fact tables. */
export interface AggregateSettings {
  /** Read aggregate tables. Without `readAggregates`, only those that Cubewright built. */
  readonly useAggregates: boolean;
  /** Recognise the tables that the schema declares, and those that the rules match. */
  readonly readAggregates: boolean;
  /** Prefer the table with the fewest rows × columns, rather than the fewest rows. */
  readonly chooseAggregatesByVolume: boolean;
  /** The path or `file:` URL of a file of recognition rules; empty for the default rules. */
  readonly aggregateRules: string;
  /** Which `AggRule` of that file applies. */
  readonly aggregateRuleTag: string;
  /**
   * Count the facts once, and use only the tables that account for all of them. `always` does so for the tables that
   * Cubewright built as well.
   */
  readonly checkAggregates: boolean | 'always';
}

export const DEFAULT_AGGREGATE_SETTINGS: AggregateSettings = Object.freeze({
  useAggregates: false,
  readAggregates: false,
  chooseAggregatesByVolume: false,
  aggregateRules: '',
  aggregateRuleTag: 'default',
  checkAggregates: true,
});
