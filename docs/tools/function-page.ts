import type { FunctionDescription, FunctionSignature, SignatureParameter } from '@cubewright/calc';

export const FUNCTION_PAGE = new URL('../functions.md', import.meta.url);

const INTRODUCTION = `<!-- Generated from the functions' declarations by \`npm run --prefix docs functions\`. Edit those, not this page. -->

# Functions and operators

Names are matched in any letter case. In a signature, \`[…]\` marks an argument that may be left out and \`…\` one that
may be repeated. An argument is converted to its parameter's kind where MDX allows it: a member or a tuple to the value
of its cell, a hierarchy to its current member, a member to a set of one.

The functions under Mathematics, Text, Dates, Finance and Values come from Visual Basic and Excel. Unless one says
otherwise, it is empty when any of its arguments is. Those of Visual Basic that touch files, programs or the screen, such
as \`Shell\` and \`MsgBox\`, are refused with \`MDX_UNSUPPORTED_FUNCTION\`.

Every example runs as a test, on the sample warehouse's Sales cube unless it names another.`;

/** The function reference, as Markdown. */
export function functionPage(functions: readonly FunctionDescription[]): string {
  const categories = [...new Set(functions.map(({ category }) => category))].map((category) => ({
    category,
    members: functions.filter((each) => each.category === category).sort(byName),
  }));

  const contents = categories.map(({ category, members }) => {
    const links = members.map((each) => `[${cell(code(titleOf(each)))}](#${anchorOf(each)})`);
    return `| ${category} | ${links.join(' ')} |`;
  });
  const sections = categories.flatMap(({ category, members }) => [`## ${category}`, ...members.flatMap(entry)]);
  const table = ['| Category | Functions |', '| --- | --- |', ...contents].join('\n');
  return `${[INTRODUCTION, table, ...sections].join('\n\n')}\n`;
}

function byName(a: FunctionDescription, b: FunctionDescription): number {
  const [first, second] = [a.name.toUpperCase(), b.name.toUpperCase()];
  return Number(first > second) - Number(first < second);
}

function titleOf({ name, syntax }: FunctionDescription): string {
  if (syntax === 'property' || syntax === 'method') return `.${name}`;
  return syntax === 'prefix' ? `${name} x` : name;
}

/** Anchors are spelled out, because those that Markdown derives from headings drop an operator's signs. */
function anchorOf({ name, syntax }: FunctionDescription): string {
  const word = name
    .toLowerCase()
    .replace(/[^a-z\d]/g, (sign) => (sign === ' ' ? '-' : sign.charCodeAt(0).toString(16)));
  return `${syntax}-${word}`;
}

function entry(description: FunctionDescription): string[] {
  const { summary, signatures, examples } = description;
  const documented = signatures.flatMap(({ parameters }) => parameters).filter((each) => each.description);
  const notes = new Set(documented.map(parameterNote));
  const results = examples.map(({ mdx, gives, cube }) => `${mdx}\n  -- ${cube ? `in [${cube}], ` : ''}gives ${gives}`);
  return [
    `### <a id="${anchorOf(description)}"></a>${code(titleOf(description))}`,
    summary,
    ['| Signature | Arguments | Result |', '| --- | --- | --- |', ...new Set(signatures.map(signatureRow))].join('\n'),
    ...(notes.size > 0 ? [[...notes].join('\n')] : []),
    ['```mdx', ...results, '```'].join('\n'),
  ];
}

function signatureRow({ text, parameters, returns }: FunctionSignature): string {
  return `| ${cell(code(text))} | ${parameters.map(kindOf).join(', ')} | ${returns} |`;
}

/** A signature shows a symbol's words in place of its name. */
function parameterNote({ name, words, description }: SignatureParameter): string {
  const [first = name, ...others] = words ?? [];
  return `- ${others.length > 0 ? 'The word' : code(first)}: ${description}`;
}

function kindOf({ kind }: SignatureParameter): string {
  return kind === 'symbol' ? 'word' : kind;
}

function code(text: string): string {
  return `\`${text}\``;
}

function cell(text: string): string {
  return text.replaceAll('|', '\\|');
}
