export function applyFix(text, { range: [start, end], text: replacement }) {
  return text.slice(0, start) + replacement + text.slice(end);
}

export function rangeOf(text, { line, column, endLine = line, endColumn = column }) {
  const lines = text.split("\n");
  const offset = (row, col) => lines.slice(0, row - 1).reduce((sum, { length }) => sum + length + 1, col - 1);
  return [offset(line, column), offset(endLine, endColumn)];
}
