/** `Wildcard type` is `wildcard-type`. A heading of symbols alone has no id. */
export const headingId = (text: string) =>
  text
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join('-');
