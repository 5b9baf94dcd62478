// The shapes of statement that DevExtreme's and Kendo's pivot grids send. Each builds the next from the names in the last answer.

import { describe, expect, test } from 'vitest';
import { useSample } from '../test/client.ts';

const sample = useSample();
const STORE = '[Store].[Store]';
const CHANNEL = '[Channel].[Channel]';
const ONLINE = `${CHANNEL}.[Channel].&[Online]`;

async function unitsBy(column: string, where = 'true', order = '1') {
  const sql = `select ${column}, sum(quantity) from sales join store using (store_id) where ${where} group by 1 order by ${order}`;
  return (await sample.database.execute(sql)).rows.map(([name, units]) => [name, Number(units)]);
}

/** Gives the function that asks a statement, whose rows are on the second axis. */
async function open() {
  const client = await sample.clientWith({ compatibility: 'analysis-services' });
  return async (mdx: string) => {
    const answer = await client.execute(mdx);
    const members = answer.members('Axis1');
    return { members, rows: members.map(({ Caption }, index) => [Caption, answer.numbers[index]]) };
  };
}

describe('DevExtreme', () => {
  const PROPERTIES = 'DIMENSION PROPERTIES PARENT_UNIQUE_NAME,HIERARCHY_UNIQUE_NAME, MEMBER_VALUE';
  const select = (rows: string, from = '[Sales]') =>
    `with set [DX_rows] as ${rows} SELECT {[Measures].[Units]} ${PROPERTIES} ON columns,[DX_rows] ${PROPERTIES} ON rows FROM ${from}`;
  const nonEmpty = (set: string) => `NonEmpty({${set}}, {[Measures].[Units]})`;
  const TOP = nonEmpty(`${STORE}.[All],${STORE}.[Region]`);

  test('expands three levels, by names that have an ampersand', async () => {
    const ask = await open();
    let { members, rows } = await ask(select(TOP));
    expect(rows.slice(1)).toEqual(await unitsBy('region'));
    for (const [level, column, above] of [
      ['Country', 'country', 'region'],
      ['Store', 'store_name', 'country'],
    ]) {
      const { UName, Caption } = members[1]!;
      expect(UName).toContain('&');
      ({ members, rows } = await ask(
        select(nonEmpty(`Descendants({${UName}}, ${STORE}.[${level}], SELF_AND_BEFORE)`)),
      ));
      expect(rows.slice(1)).toEqual(await unitsBy(column!, `${above} = '${Caption}'`));
      expect(members[1]).toMatchObject({ PARENT_UNIQUE_NAME: UName, HIERARCHY_UNIQUE_NAME: STORE });
    }
  });

  test.each([
    { rule: 'includes', set: `{${ONLINE}}`, where: "channel = 'Online'" },
    {
      rule: 'excludes',
      set: `Except(${CHANNEL}.allMembers,{${ONLINE}.parent,Descendants(${ONLINE})})`,
      where: "channel <> 'Online'",
    },
  ])('$rule a member', async ({ set, where }) => {
    const { rows } = await (await open())(select(TOP, `(SELECT ${set}on 0 FROM [Sales])`));
    expect(rows.slice(1)).toEqual(await unitsBy('region', where));
  });

  test('searches in any case', async () => {
    const found = `Filter(${CHANNEL}.allMembers, instr(${CHANNEL}.currentmember.member_caption,'onl') > 0)`;
    expect((await (await open())(select(nonEmpty(found)))).rows).toEqual(
      await unitsBy('channel', "channel = 'Online'"),
    );
  });

  test('takes a page, counting on All to stay first', async () => {
    const page = `Subset(Order({${STORE}.[All],${STORE}.[Region]}, ${STORE}.MEMBER_VALUE, DESC), 2, 2)`;
    expect((await (await open())(select(page))).rows).toEqual((await unitsBy('region', 'true', '1 desc')).slice(1, 3));
  });
});

describe('Kendo', () => {
  const select = (rows: string, from = '[Sales]') =>
    `SELECT NON EMPTY {[Time].[Time]} ON COLUMNS, NON EMPTY {${rows}} DIMENSION PROPERTIES CHILDREN_CARDINALITY,
      PARENT_UNIQUE_NAME ON ROWS FROM ${from} WHERE ([Measures].[Units])`;
  const caption = `${CHANNEL}.CurrentMember.MEMBER_CAPTION`;

  test("expands three levels, by names that start with their hierarchy's", async () => {
    const ask = await open();
    let [name, where] = [STORE, 'true'];
    for (const column of ['region', 'country', 'store_name']) {
      const { members, rows } = await ask(select(`${name},${name}.Children`));
      expect(rows.slice(1)).toEqual(await unitsBy(column, where));
      [name, where] = [members[1]!.UName!, `${column} = '${members[1]!.Caption}'`];
      expect(name.startsWith(`${STORE}.`)).toBe(true);
    }
  });

  test.each([
    { rule: 'is one of', set: `{${ONLINE}}`, where: "channel = 'Online'" },
    {
      rule: 'starts with',
      set: `Filter(${CHANNEL}.MEMBERS, Left(${caption},Len("pho"))="pho")`,
      where: "channel = 'Phone'",
    },
    {
      rule: 'does not contain',
      set: `-Filter(${CHANNEL}.MEMBERS, InStr(${caption},"Onl"))`,
      where: "channel <> 'Online'",
    },
  ])('filters by "$rule"', async ({ set, where }) => {
    const { rows } = await (await open())(select(`${STORE}.Children`, `(SELECT (${set}) ON 0 FROM [Sales])`));
    expect(rows).toEqual(await unitsBy('region', where));
  });
});
