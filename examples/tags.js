export function firstLongTag(text) {
  const tags = text.split(",").map((tag) => tag.trim());
  for (let i = 0; i < tags.length; i++) {
    if (tags[i].length > 20) return tags[i];
  }
  return undefined;
}

/** @param {string[]} tags */
export function hasBlank(tags) {
  return tags.filter((tag) => tag === "").length > 0;
}
