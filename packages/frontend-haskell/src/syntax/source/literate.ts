/** Takes the code out of a literate file (Report, 10.4). Every piece of code keeps its line and column. */
import { SyntaxFailure, spanAt } from "../problems.ts";

type LineSort = "code" | "prose" | "blank";

export function unliterate(text: string): string {
  let blockStart = 0;
  let previous: LineSort = "blank";
  const lines = text.split("\n").map((line, index) => {
    if (blockStart > 0) {
      if (!line.startsWith("\\end{code}")) return line;
      blockStart = 0;
      return "";
    }
    const trimmed = line.trim();
    if (trimmed === "\\begin{code}") blockStart = index + 1;
    if (trimmed === "\\end{code}")
      throw new SyntaxFailure(spanAt(index + 1, 1), "This \\end{code} has no \\begin{code}.");
    const isDirective = line.startsWith("#");
    const sort: LineSort = line.startsWith(">")
      ? "code"
      : trimmed === "" || isDirective || blockStart > 0
        ? "blank"
        : "prose";
    if (sort !== "blank" && previous !== "blank" && sort !== previous) {
      const span = spanAt(sort === "code" ? index + 1 : index, 1);
      throw new SyntaxFailure(
        span,
        "In a literate file, a blank line must stand between a line of code and the prose.",
      );
    }
    previous = sort;
    return sort === "code" ? ` ${line.slice(1)}` : isDirective ? line : "";
  });
  if (blockStart > 0) throw new SyntaxFailure(spanAt(blockStart, 1), "This \\begin{code} has no \\end{code}.");
  return lines.join("\n");
}
