import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cubeOver, databaseOf, filesIn, inferred } from '../../test/inferred.ts';
import { useFolders } from '../../test/server.ts';

const folderOf = useFolders();
const ofFiles = async (files) => inferred(await filesIn(folderOf(files)));

/** The schema that was made of `before`, over the file as it is `after`. */
async function edited(before, after) {
  const first = await filesIn(folderOf({ 'sales.csv': before }));
  const path = join(folderOf({ 'sales.csv': after }), 'sales.csv');
  const { database } = await filesIn({ sales: { ...first.files.sales, path } });
  return cubeOver((await inferred(first)).text, database, 'sales');
}

async function expectValues(cube, expected) {
  expect(await cube.valuesAt(expected)).toEqual(expected);
}

describe('a member called All', () => {
  const sales = 'Size,Units\nAll,1\nSmall,20\nAll Size,300';
  async function expectEachFound(cube) {
    const names = (await cube.members('[Size].Members')).map(({ uniqueName }) => uniqueName);
    const values = await cube.valuesAt(Object.fromEntries(names.map((name) => [name, 0])));
    expect(Object.values(values)).toEqual([321, 1, 300, 20]);
    expect(await cube.members(`${names[0]}.Children`)).toHaveLength(3);
  }

  test('leaves the All member a name of its own', async () => {
    await expectEachFound(await ofFiles({ 'sales.csv': sales }));
  });

  test('is found if it is added later', async () => {
    await expectEachFound(await edited('Size,Units\nSmall,20', sales));
  });

  test('is found where an earlier init named the All member (All)', async () => {
    const { database } = await filesIn(folderOf({ 'sales.csv': sales }));
    const schema = `<Schema name="sales"><Cube name="sales"><Table name="sales"/>
      <Dimension name="Size"><Hierarchy allMemberName="(All)"><Level name="Size" column="Size"/></Hierarchy></Dimension>
      <Measure name="Units" column="Units" aggregator="sum"/></Cube></Schema>`;
    await expectEachFound(await cubeOver(schema, database, 'sales'));
  });
});

describe('dates', () => {
  const sales =
    'Date,Shipped,Revenue\n2024-01-15,,1\n2024-05-02,2024-07-01,20\n2024-07-19,,300\n2025-05-30,2025-07-09,4000';

  test('a year ago is by the calendar, though some quarters have no facts', async () => {
    await expectValues(await ofFiles({ 'sales.csv': sales }), {
      'ParallelPeriod([Date].[Year], 1, [Date].[2025].[Q2])': 20,
      '[Date].[2025].[Q2], [Period].[Year Ago]': 20,
      '[Date].[2025].[Q2], [Period].[Previous]': null,
      '[Date].[2024].[Q3], [Period].[Year To Date]': 321,
      '[Date].[2024].[Q1].[2024-01].[2024-01-15]': 1,
      '[Shipped].[2025].[Q3], [Shipped Period].[Year Ago]': 20,
      '[Date].[All]': 4321,
    });
  });

  test('a column called Period keeps its name', async () => {
    const cube = await ofFiles({ 'sales.csv': 'Day [UTC],Period,Revenue\n2024-05-02,Lunch,20\n2025-05-30,Lunch,4000' });
    await expectValues(cube, { '[Period].[Lunch], [Day [UTC]]].[2025], [Day [UTC]] Period].[Year Ago]': 20 });
  });
});

describe('whole numbers', () => {
  test('show the decimals that come later', async () => {
    const before = 'Town,Load\nOslo,1200 kg\nRome,2 kg';
    const { cell } = await edited(before, `${before}\nBern,0.25 kg`);
    const shown = async (tuple, prefix) => (await cell(tuple, prefix)).formatted;
    expect(await shown('[Town].[Oslo]')).toBe('1,200 kg');
    expect(await shown('[Town].[Bern]')).toBe('0.25 kg');
    expect(await shown('[Town].[All]')).toBe('1,202.25 kg');
    const word = 'WITH MEMBER [Measures].[Word] AS IIf([Measures].[Load] > 9, "heavy", "light")';
    expect(await shown('[Measures].[Word]', word)).toContain('heavy');
  });
});

describe('measures', () => {
  test.each([
    { name: 'Sale Price', aggregator: 'average' },
    { name: 'price', aggregator: 'average' },
    { name: 'Price (EUR)', aggregator: 'average' },
    { name: 'wind_speed', aggregator: 'average' },
    { name: 'MaxSpeedKmh', aggregator: 'average' },
    { name: 'Total Price', aggregator: 'sum' },
    { name: 'ExtendedPrice', aggregator: 'sum' },
    { name: 'Manager Bonus', aggregator: 'sum' },
  ])('$name is the $aggregator', async ({ name, aggregator }) => {
    const { report } = await ofFiles({ 'data.csv': `Town,${name}\nOslo,5\nRome,7` });
    expect(report).toContain(`[${name}] (${aggregator})`);
  });

  test.each([
    { rule: 'a column has the amount', header: 'Units Sold,Sale Price,Gross Sales' },
    { rule: 'there are two prices', header: 'Quantity,Old Price,New Price' },
    { rule: 'the quantity is a stock', header: 'UnitsInStock,UnitPrice,Weight' },
  ])('no price is multiplied where $rule', async ({ header }) => {
    expect((await ofFiles({ 'data.csv': `Town,${header}\nOslo,5,2,10\nRome,7,3,21` })).report).not.toContain('×');
  });
});

test('files of orders, their lines, staff and pictures', async () => {
  const cube = await ofFiles({
    'order_details.csv':
      'OrderID,ProductID,UnitPrice,Quantity,Discount\n7,1,10,2,0\n7,2,100,3,0.5\n8,1,1000,4,\n9,2,5,1,0',
    'orders.csv': 'OrderID,EmployeeID,OrderDate,ShipVia\n7,2,2024-03-01,1\n8,3,2025-03-09,3\n9,3,2025-08-01,3',
    'employees.csv':
      'EmployeeID,LastName,FirstName,Title,ReportsTo\n1,Berg,Ada,Chief,\n2,Roy,Bo,Manager,1\n3,Roy,Cy,Agent,2',
    'products.csv': `ProductID,ProductName,Picture\n1,Tea,0x${'15'.repeat(20)}\n2,Jam,0x${'2F'.repeat(20)}`,
  });
  expect(cube.report).not.toMatch(/Picture|\[(ReportsTo|ShipVia)\] \(/);
  await expectValues(cube, {
    '[Measures].[Amount]': 4325,
    '[Measures].[Net Amount]': 4175,
    '[OrderDate].[2025].[Q1], [Period].[Year Ago]': 320,
    '[employees].[Cy Roy]': 4005,
    '[employees by ReportsTo].[Ada Berg]': 4325,
    '[employees by ReportsTo].[Ada Berg].[Bo Roy].[Cy Roy]': 4005,
  });
});

test('a database of tracks, playlists and invoices', async () => {
  const cube = await inferred(
    await databaseOf(`
      create table Artist (ArtistId int primary key, Name text);
      create table Album (AlbumId int primary key, Title text, ArtistId int references Artist, Cover blob);
      create table Track (TrackId int primary key, Name text, AlbumId int references Album, Milliseconds int);
      create table Playlist (PlaylistId int primary key, Name text);
      create table PlaylistTrack (PlaylistId int references Playlist, TrackId int references Track);
      create table Customer (CustomerId int primary key, FirstName text, LastName text, Joined date);
      create table Invoice (InvoiceId int primary key, CustomerId int references Customer, InvoiceDate timestamp);
      create table InvoiceLine (InvoiceLineId int primary key, InvoiceId int references Invoice,
        TrackId int references Track, UnitPrice decimal(9, 2), Quantity int);
      insert into Artist values (1, 'Ash'), (2, 'Elm');
      insert into Album select i, 'Album ' || i, 1 + i % 2, 'GIF8\\x00\\x01'::blob from range(6) t(i);
      insert into Track select i, 'Track ' || i, i % 6, 1000 + i * 7 from range(24) t(i);
      insert into Playlist values (1, 'Calm'), (2, 'Loud');
      insert into PlaylistTrack values (1, 0), (1, 1), (2, 1), (2, 5), (2, 6), (2, 7);
      insert into Customer values (1, 'Ada', 'Berg', '2020-02-03'), (2, null, 'Roy', '2021-02-03');
      insert into Invoice values (1, 1, '2024-03-01 10:00'), (2, 2, '2025-03-01 11:00');
      insert into InvoiceLine values (1, 1, 0, 0.5, 2), (2, 1, 1, 10, 2), (3, 2, 2, 100, 3)`),
  );
  expect(cube.report.match(/^Cube \S+/gm)).toEqual(['Cube [InvoiceLine],']);
  expect(cube.report).toContain('[Track]: Artist > Album > Track');
  expect(cube.report).not.toContain('Cover');
  await expectValues(cube, {
    '[Track].[Ash].[Album 2].[Track 2]': 300,
    '[Customer].[Ada Berg]': 21,
    '[Customer].[Roy]': 300,
    '[Joined].[2020].[Q1]': 21,
    '[InvoiceDate].[2025], [Period].[Year Ago]': 21,
    '[Playlist].[Calm]': 21,
    '[Playlist].[Loud]': 20,
    '[Playlist].[All]': 321,
  });
});

test('people of one name are told apart by their keys', async () => {
  const cube = await ofFiles({
    'customers.csv': 'id,first_name,last_name\n1,Jo,Smith\n2,Jo,Smith\n3,Al,Poe',
    'sales.csv': 'customer_id,amount\n1,1\n2,20\n3,300\n1,4000',
  });
  await expectValues(cube, {
    '[customers].[Jo Smith]': 4001,
    '[customers].[Jo Smith (2)]': 20,
    '[customers].[Al Poe]': 300,
  });
});

describe('keys of several columns', () => {
  const expected = { '[name].[Mill]': 4001, '[name].[Dock]': 20, '[opened].[2021]': 300, '[shops].[All]': 4321 };

  test('are followed where they are declared', async () => {
    const database = await databaseOf(`
      create table shops (company int, code int, name text, opened date, primary key (company, code));
      create table sales (firm int, shop int, amount int, foreign key (firm, shop) references shops (company, code));
      insert into shops values (1, 1, 'Mill', '2020-01-01'), (1, 2, 'Dock', '2020-06-01'), (2, 1, 'Hill', '2021-01-01');
      insert into sales values (1, 1, 1), (1, 2, 20), (2, 1, 300), (1, 1, 4000)`);
    await expectValues(await inferred(database), { ...expected, '[shops].[2].[Hill]': 300 });
  });

  test('do not make a dimension of other facts', async () => {
    const { report } = await ofFiles({
      'budget.csv': 'shop_id,year,target\n1,2024,5\n1,2025,6\n2,2024,7',
      'sales.csv': 'shop_id,year,amount\n1,2024,1\n1,2025,20\n2,2024,300\n1,2024,4000',
    });
    expect(report.match(/^Cube \S+/gm)).toEqual(['Cube [sales],', 'Cube [budget],']);
  });

  test('are found in files', async () => {
    const cube = await ofFiles({
      'shops.csv': 'company,code,name,opened\nA,1,Mill,2020-01-01\nA,2,Dock,2020-06-01\nB,1,Hill,2021-01-01',
      'sales.csv': 'company,code,amount\nA,1,1\nA,2,20\nB,1,300\nA,1,4000',
    });
    await expectValues(cube, { ...expected, '[shops].[B].[Hill]': 300 });
  });
});

describe('facts that', () => {
  test('refer to each other make a tree', async () => {
    const cube = await ofFiles({
      'staff.csv': 'id,name,manager_id,salary\n1,Ada,0,1\n2,Bo,1,20\n3,Cy,2,300\n4,Di,1,4000',
    });
    await expectValues(cube, { '[staff by manager_id].[Ada]': 4321, '[staff by manager_id].[Ada].[Bo]': 320 });
  });

  test('refer to each other in a circle make none', async () => {
    const { notes, report } = await ofFiles({
      'staff.csv': 'id,name,ReportsTo,salary\n1,Ada,,1\n2,Bo,3,20\n3,Cy,2,300',
    });
    expect(notes).toContain('staff.ReportsTo was not made a hierarchy, as the row with the id 2 is above itself');
    expect(report).toContain('[salary] (sum), [Fact Count]');
    expect(report).not.toContain('[ReportsTo] (');
  });

  test('are sales with a manager make none', async () => {
    const cube = await ofFiles({ 'sales.csv': 'id,manager_id,amount\n1,,1\n2,1,20\n3,1,300\n4,2,4000' });
    await expectValues(cube, { '[manager_id].[1]': 320 });
  });

  test('have several tags count once in each', async () => {
    const cube = await ofFiles({
      'posts.csv': 'id,title,views\n1,Hello,1\n2,Again,20\n3,Bye,300',
      'tags.csv': 'id,name\n1,news\n2,fun',
      'post_tags.csv': 'post_id,tag_id\n1,1\n1,2\n2,1\n3,2',
    });
    await expectValues(cube, { '[tags].[news]': 21, '[tags].[fun]': 301, '[tags].[All]': 321 });
  });
});
