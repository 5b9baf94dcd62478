import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { captionsOf, storeSchema, useStores, valuesOf } from '../../../test/plugins.ts';
import { localizingPlugin } from '../../index.ts';

const open = useStores();
const AMOUNT = 'SELECT [Measures].[Amount] ON 0, [Store].[Norway].Children ON 1 FROM [C]';

describe('a bundle', () => {
  const FILES = {
    'texts.properties': 'amount = Amount sold\nstore = Shop\nprofit: Gain\narea=Floor',
    'texts_de.properties': Buffer.from('amount = Betrag\nstore = Geschäft\nprofit = Gewinn\narea = Fläche', 'latin1'),
    'texts_de_CH.properties': '\uFEFFamount = "Betr\\u00e4gli" <CHF> & \\\n   Rappen &amp; so',
    'texts_nb.properties': Buffer.from('\uFEFFamount = Beløp\r\n', 'utf16le'),
  };
  const schema = storeSchema({
    amount: 'caption="%{amount}" description="%{absent=None}, %{absent}"',
    store: 'caption="%{store}"',
    area: 'caption="%{area}"',
    cube: `<CalculatedMember name="Profit" dimension="Measures" caption="%{profit}" formula="1"/>
           <NamedSet name="Shops" caption="%{store}" formula="[Store].Members"/>`,
  });
  let folder: string;
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'bundle-'));
    for (const [name, content] of Object.entries(FILES)) await writeFile(join(folder, name), content);
  });
  afterAll(() => rm(folder, { recursive: true }));

  const localized = async (locale?: string) => {
    const plugins = [await localizingPlugin({ bundle: join(folder, 'texts') })];
    return open(schema, {}, { plugins, locale, schemaProcessors: ['mondrian.i18n.LocalizingDynamicSchemaProcessor'] });
  };

  test.each([
    { rule: 'gives the base text without a locale', captions: ['Amount sold', 'Shop'] },
    { rule: 'falls back from a country to its language', locale: 'de-AT', captions: ['Betrag', 'Geschäft'] },
    {
      rule: 'falls back key by key, and keeps text as text',
      locale: 'de_CH',
      captions: ['"Beträgli" <CHF> & Rappen & so', 'Geschäft'],
    },
    { rule: 'falls back to the base text', locale: 'nb-NO', captions: ['Beløp', 'Shop'] },
    { rule: "falls back to the engine's locale", usual: 'de', locale: 'ja', captions: ['Betrag', 'Geschäft'] },
  ])('$rule', async ({ usual, locale, captions }) => {
    const result = await (await localized(usual)).query(AMOUNT, { locale });
    expect([captionsOf(result)[0], result.axes[1].hierarchies[0].caption]).toEqual(captions);
    expect(valuesOf(result)).toEqual([4, 3]);
  });

  test('labels metadata and MDX too, and leaves a missing key as it is', async () => {
    const engine = await localized();
    const locale = 'de-DE';
    expect((await engine.cubes({ locale }))[0].dimensions[1].caption).toBe('Geschäft');
    const caption = 'WITH MEMBER [Measures].[X] AS [Measures].[Amount].Caption SELECT FROM [C] WHERE [Measures].[X]';
    expect(valuesOf(await engine.query(caption, { locale }))).toEqual(['Betrag']);

    const [[oslo]] = (await engine.query('SELECT [Store].[Norway].[Oslo] ON 0 FROM [C]', { locale })).axes[0].tuples;
    const look = async (browser) => {
      const [amount, , profit] = (await browser.measures()).map(({ member }) => member);
      expect([amount.description, profit.caption]).toEqual(['None, %{absent}', 'Gewinn']);
      expect((await browser.namedSets())[0].caption).toBe('Geschäft');
      expect(oslo.level.properties[0].caption).toBe('Fläche');
      expect(await browser.properties([oslo], ['Area'])).toEqual([[120]]);
      expect((await browser.children([browser.parent(oslo)]))[0][1]).toBe(oslo);
    };
    await engine.browse('C', look, { locale });
  });

  test('that has no file is refused', () =>
    expect(localizingPlugin({ bundle: join(folder, 'other') })).rejects.toMatchObject({
      code: 'CONFIG_LOCALE_BUNDLE',
    }));
});

test.each([
  { locale: 'de-DE', labels: ['Umsatz', 'Alles'] },
  { locale: 'de-AT', labels: ['Betrag', 'Alles'] },
  { locale: 'fr', labels: ['Amount', undefined] },
])('annotations give the labels of $locale', async ({ locale, labels }) => {
  const inAmount = `<Annotations><Annotation name="caption.de_DE">Umsatz</Annotation><Annotation name="caption.de">Betrag</Annotation>
    <Annotation name="description.de">Alles</Annotation></Annotations>`;
  const [[amount]] = (await (await open(storeSchema({ inAmount }))).query(AMOUNT, { locale })).axes[0].tuples;
  expect([amount.caption, amount.description]).toEqual(labels);
});
