/** A `className` of those names whose conditions hold. */
export function classes(always: string, conditional: Readonly<Record<string, unknown>>): string {
  return [always, ...Object.keys(conditional).filter((name) => conditional[name])].join(' ');
}
