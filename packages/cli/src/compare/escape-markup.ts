/** Text for an element or an attribute, of XML or HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"'\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
