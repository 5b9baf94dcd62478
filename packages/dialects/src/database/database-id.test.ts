import { expect, test } from 'vitest';
import { databaseId } from './database-id.ts';

test('each database, user and search path has an id of its own, which holds no password', () => {
  const urls = [
    'postgres://ann:secret@db.example/one',
    'postgres://ann:secret@db.example/two',
    'postgres://bob:secret@db.example/one',
    'postgres://ann:secret@db.example/one?options=-csearch_path=other',
    'jdbc:mysql://localhost:3306/one',
    'duckdb:one.duckdb',
    'sqlite:one.duckdb',
  ];
  const ids = urls.map(databaseId);
  expect(new Set(ids).size).toBe(urls.length);
  expect(ids).toEqual(urls.map(() => expect.stringMatching(/^[\da-f]{64}$/)));
});

test.each(['duckdb::memory:', 'duckdb:', 'sqlite::memory:', 'postgres://db.example', 'postgres:///one'])(
  '%s does not say which data it reaches',
  (url) => expect(databaseId(url)).toBeUndefined(),
);
