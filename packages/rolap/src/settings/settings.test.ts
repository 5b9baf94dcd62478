import { describe, expect, test } from 'vitest';
import { cubeOf, useDatabase, watch } from '../../test/fixture.ts';
import { settingsFromProperties } from '../index.ts';

const database = useDatabase('CREATE TABLE fact AS SELECT 1 AS amount');

describe('settingsFromProperties', () => {
  test.each([
    { name: 'mondrian.rolap.queryTimeout', value: ' 30 ', gives: { queryTimeout: 30 } },
    { name: 'mondrian.olap.case.sensitive', value: 'TRUE', gives: { caseSensitiveNames: true } },
    { name: 'mondrian.rolap.nonempty', value: false, gives: { nonEmptyAxes: false } },
    { name: 'mondrian.rolap.SolveOrderMode', value: 'SCOPED', gives: { solveOrderMode: 'scoped' } },
    { name: 'mondrian.result.limit', value: '500', gives: { maxTuples: 500, maxMembers: 500 } },
    { name: 'mondrian.result.limit', value: '0', gives: {} },
    { name: 'mondrian.query.limit', value: '40', gives: { maxConcurrentQueries: 40 } },
    { name: 'mondrian.rolap.evaluate.MaxEvalDepth', value: '30', gives: {} },
    { name: 'mondrian.rolap.evaluate.MaxEvalDepth', value: '50000', gives: { maxLoadPasses: 50_000 } },
  ])('reads $name = $value', ({ name, value, gives }) => {
    expect(settingsFromProperties({ [name]: value })).toEqual(gives);
  });

  test.each([
    { name: 'mondrian.rolap.queryTimeout', value: '30s' },
    { name: 'mondrian.rolap.nonempty', value: 'ture' },
    { name: 'mondrian.rolap.SolveOrderMode', value: 'relative' },
  ])('refuses $name = $value', ({ name, value }) => {
    expect(() => settingsFromProperties({ [name]: value })).toThrow(
      expect.objectContaining({ code: 'CONFIG_INVALID_SETTING', message: expect.stringContaining(name) }),
    );
  });

  test('warns of a property that has no effect, with the nearest that has', () => {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    expect(settingsFromProperties({ 'mondrian.rolap.queryTimout': '1' }, { onWarning })).toEqual({});
    expect(warnings).toMatchObject([{ suggestions: ['mondrian.rolap.queryTimeout'] }]);
  });
});

describe('createEngine', () => {
  test.each([
    { settings: { querytimeout: 1 }, error: { code: 'CONFIG_UNKNOWN_SETTING', suggestions: ['queryTimeout'] } },
    { settings: { queryTimeout: '1' }, error: { code: 'CONFIG_INVALID_SETTING' } },
    { settings: { maxTuples: Number.NaN }, error: { code: 'CONFIG_INVALID_SETTING' } },
  ])('refuses $settings', async ({ settings, error }) => {
    await expect(watch(database(), cubeOf(''), { settings })).rejects.toMatchObject(error);
  });
});
