import { describe, expect, test } from 'vitest';
import { hasNoBrowser, useWorkbench } from '../../../test/use-workbench.ts';
import { eventually } from '../../../test/workbench-page.ts';

const BY_REGION = { measures: ['[Measures].[Units]'], rows: [{ hierarchy: '[Store]', levels: ['[Store].[Region]'] }] };

describe.skipIf(hasNoBrowser)('the editor', { timeout: 120_000 }, () => {
  const { open } = useWorkbench();

  async function openEditor() {
    const workbench = await open(BY_REGION);
    const { page, button } = workbench;
    await button('MDX').click();
    const editor = page.getByLabel('MDX statement');
    await editor.getByText('[Region]').waitFor();
    const text = async () => (await editor.locator('.cm-line').allTextContents()).join('\n');

    /** Leaves the cursor at the `|`, or at the end. */
    async function rewrite(marked: string) {
      const [before, after = ''] = marked.split('|');
      await editor.press('Control+a');
      await editor.press('Delete');
      await page.keyboard.insertText(before + after);
      for (const _ of after) await page.keyboard.press('ArrowLeft');
      await editor.press('Escape');
    }

    /** Types, waits for an offer, and presses Enter. */
    async function enterAfter(typed: string, offer: string) {
      await page.keyboard.type(typed);
      await page.getByRole('option', { name: offer, selected: true }).waitFor();
      // A list ignores keys in its first 75 ms.
      await page.waitForTimeout(100);
      await page.keyboard.press('Enter');
    }
    return { ...workbench, editor, text, rewrite, enterAfter };
  }

  test('completes without eating a line break or doubling a bracket, from the whole catalog and the query', async () => {
    const { text, rewrite, enterAfter } = await openEditor();
    for (const [start, typed, offer, end] of [
      ['SELECT {} ON ', 'ROWS', 'ROWS', 'SELECT {} ON ROWS\n'],
      ['', 'SELE', 'SELECT', 'SELECT'],
      ['[Store].[Europe].[|] ON', 'Ir', '[Ireland]', '[Store].[Europe].[Ireland] ON'],
      ['SELECT FROM ', '[Ret', '[Returns]', 'SELECT FROM [Returns]'],
      ['[Measures].| FROM Returns', '[Ref', '[Refunds]', '[Measures].[Refunds] FROM Returns'],
      ['WITH MEMBER Measures.Mine AS 1 + ', '[Mi', '[Mine]', 'WITH MEMBER Measures.Mine AS 1 + [Measures].[Mine]'],
    ]) {
      await rewrite(start);
      await enterAfter(typed, offer);
      expect(await text()).toBe(end);
    }
  });

  test('brings an error into sight, in DRILLTHROUGH too, and keeps a draft when the view changes', async () => {
    const { page, editor, button, field, column, text, rewrite } = await openEditor();
    const mistake = editor.locator('.cm-lintRange-error');
    await rewrite('SELECT FROM [Returns]');
    await field('Cost').click();
    await column('Cost').waitFor();
    expect(await text()).toBe('SELECT FROM [Returns]');
    await button('Discard the draft').click();
    expect(await text()).toContain('[Cost]');
    await button('Format').click();
    await field('Profit').click();
    await eventually(text).toContain('[Profit]');

    await rewrite('DRILLTHROUGH SELECT FROM [Sales] RETURN [Measures].[Unit]');
    await button('Run').click();
    await eventually(() => mistake.allTextContents()).toEqual(['[Unit]']);
    await page.getByLabel('Error in the statement').getByText('Did you mean [Units]?').waitFor();
    expect(await page.getByRole('dialog').count()).toBe(0);

    await rewrite(`SELECT${'\n'.repeat(60)}[Measures].[Unit] ON 0 FROM [Sales]`);
    await editor.press('Control+Home');
    await button('Run').click();
    await button('Line 61, column 12').waitFor();
    const frame = await page.locator('.editor').boundingBox();
    await eventually(async () => (await mistake.boundingBox()).y).toBeLessThan(frame.y + frame.height);
    await button('Line 61, column 12').click();
    await page.keyboard.insertText('[Units]');
    await page.keyboard.press('Control+Enter');
    await page.getByText('1 row × 1 column').waitFor();
  });
});
