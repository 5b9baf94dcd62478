/** Names in options match in any case. */
export function isListed(name: string, list: readonly string[] | undefined): boolean {
  return list?.some((listed) => listed.toLowerCase() === name.toLowerCase()) ?? false;
}
