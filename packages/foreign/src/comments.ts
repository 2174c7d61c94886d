/** The text of a comment in another notation, as one in ell's. Brackets within it are taken apart. */
export function ellComment(text: string): string {
  const inert = text.replace(/\r\n?/g, '\n').replace(/\((?=\*)|\*(?=\))/g, '$& ');
  return `(* ${inert.trim()} *)`;
}
