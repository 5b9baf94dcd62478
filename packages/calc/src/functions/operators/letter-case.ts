import type { Calc } from '../../evaluation/calc.ts';
import { type CalcSettings, followsMicrosoft } from '../../settings.ts';

/** Whether some texts compare without regard to case: all do in Analysis Services, and `Member_Caption` does anyway. */
export function ignoresCase(texts: readonly Calc[], settings: CalcSettings): boolean {
  if (followsMicrosoft(settings)) return true;
  const pending = [...texts];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.traits?.ignoresCase) return true;
    if (node.type.kind === 'string') for (const argument of node.args) pending.push(argument);
  }
  return false;
}

/** In lower case, with each character where it was. The sigma that ends a word is the same letter as any other. */
export function withoutCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}
