/** The commission's screens and the API's reference. */
export function isInEnglishAlone(address: string): boolean {
  return /^\/(commission|docs)([/?#]|$)/.test(address);
}
