const STRING_OR_COMMENT = /"""[^]*?"""|(["'])(?:\\.|(?!\1).)*\1|`(?:\\.|[^`])*`|(\/\/.*|\/\*[^]*?\*\/)/g;

export function droppedComments(before, after) {
  const kept = commentsIn(after);
  return commentsIn(before).filter((comment) => {
    if (comment === "//") return false;
    const index = kept.indexOf(comment);
    if (index >= 0) kept.splice(index, 1);
    return index < 0;
  });
}

function commentsIn(text) {
  return [...text.matchAll(STRING_OR_COMMENT)].flatMap(([, , comment]) => comment?.replace(/\s+/g, " ").trim() ?? []);
}
