import { positionOf } from '@cubewright/mdx-parser';
import { plainValue } from '@cubewright/query/internal';
import type { Axis, Cell, DrillthroughResult, Member, Result, ResultWarning } from '@cubewright/rolap';
import { printableJson } from '../terminal/printable.ts';

/** One JSON document, with a line for each axis and for each cell. */
export function* renderJson(result: Result): Iterable<string> {
  yield '{';
  yield `  "cube": ${stringify(result.cube.name)},`;
  yield `  "slicer": ${stringify(axisJson(result.slicer))},`;
  yield* warningLines(result.warnings);
  yield '  "axes": [';
  yield* items(result.axes.length, (index) => axisJson(result.axes[index]!));
  yield '  ],';
  yield '  "cells": [';
  yield* items(result.cellCount, (ordinal) => cellJson(result.cell(ordinal)));
  yield '  ]';
  yield '}';
}

/** The facts behind a cell, with a line for each. An integer too long for a number is text. */
export function* renderFactsJson({ columns, rows, warnings }: DrillthroughResult): Iterable<string> {
  yield '{';
  yield `  "columns": ${stringify(columns)},`;
  yield* warningLines(warnings);
  yield '  "rows": [';
  yield* items(rows.length, (index) =>
    rows[index]!.map((value) => (typeof value === 'bigint' ? String(value) : plainValue(value))),
  );
  yield '  ]';
  yield '}';
}

function* warningLines(warnings: readonly ResultWarning[]): Iterable<string> {
  const listed = warnings.map(({ code, message, span }) => ({
    code,
    message,
    span: span && { start: span.start, end: span.end, ...positionOf(span) },
  }));
  if (listed.length > 0) yield `  "warnings": ${stringify(listed)},`;
}

function* items(count: number, itemAt: (index: number) => object): Iterable<string> {
  for (let index = 0; index < count; index++) yield `    ${stringify(itemAt(index))}${index < count - 1 ? ',' : ''}`;
}

function axisJson({ hierarchies, tuples }: Axis): object {
  return {
    hierarchies: hierarchies.map(({ uniqueName }) => uniqueName),
    tuples: tuples.map((tuple) => tuple.map(memberJson)),
  };
}

function memberJson({ uniqueName, name, caption, level, depth }: Member): object {
  return { uniqueName, name, caption, level: level.uniqueName, depth };
}

function cellJson({ value, formatted, error }: Cell): object {
  return { value: plainValue(value), formatted, error: error && { code: error.code, message: error.message } };
}

export function stringify(value: unknown): string {
  return printableJson(JSON.stringify(value));
}
