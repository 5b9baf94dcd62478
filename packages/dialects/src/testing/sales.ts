import type { Bench, Table } from './check.ts';

/** Five sales, with a NULL in each column but the first. */
export function salesTable(bench: Bench): Promise<Table> {
  return bench.table({ id: 'integer', city: 'text', year: 'integer', amount: 'decimal', day: 'date' }, [
    [1, 'Oslo', 2023, 10, '2023-05-01'],
    [2, 'Oslo', 2024, 20.5, '2024-05-01'],
    [3, 'Évry', 2024, 10, '2024-05-02'],
    [4, null, 2024, 4, null],
    [5, 'Lima', null, null, '2025-01-01'],
  ]);
}
