"""Collects tables and goals, shows them as they come, and writes them into the performance page."""

import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

PAGE = Path("docs/performance.md")


def duration(seconds: float) -> str:
    unit, size = next(pair for pair in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 0)) if seconds >= 0.9995 * pair[1])
    return f"{figure(seconds / (size or 1e-9))} {unit}"


def figure(number: float) -> str:
    return f"{number:,.0f}" if number >= 99.95 else f"{number:.3g}"


def progress(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


@dataclass
class Report:
    folder: Path
    """Where the page and its plots go."""
    is_quick: bool
    blocks: dict[str, list[str]] = field(default_factory=dict)
    goals: int = 0
    missed: list[str] = field(default_factory=list)

    def budget(self, seconds: float) -> float:
        return seconds / 20 if self.is_quick else seconds

    def thinned(self, count: int) -> int:
        return max(3, count // 20) if self.is_quick else count

    def add_row(self, table: str, cells: dict[str, str], met: bool | None = None) -> None:
        """The keys are the table's headings. `met` marks the cell under Goal."""
        if met is not None:
            self.goals += 1
            cells = {**cells, "Goal": cells["Goal"] + (", met" if met else ", **missed**")}
            if not met:
                self.missed.append(f"{table}: {next(iter(cells.values()))}")
        if table not in self.blocks:
            self.blocks[table] = ["| " + " | ".join(cells) + " |", "| --- |" + " ---: |" * (len(cells) - 1)]
            progress(f"\n{table}\n{self.blocks[table][0]}")
        self.blocks[table].append("| " + " | ".join(cells.values()) + " |")
        progress(self.blocks[table][-1])

    def add_race(self, table: str, cells: dict[str, str], ratio: float, goal: float | None) -> None:
        verdict = {"Speed-up": figure(ratio), "Goal": "" if goal is None else figure(goal)}
        self.add_row(table, cells | verdict, None if goal is None else ratio >= goal)

    def plot_path(self, name: str) -> Path:
        (self.folder / "plots").mkdir(exist_ok=True)
        return self.folder / "plots" / f"{name}.png"

    def write(self) -> Path:
        """Replaces what stands between `<!-- NAME -->` and `<!-- end -->` with the block of that name."""
        text = PAGE.read_text(encoding="utf-8")
        for name, lines in self.blocks.items():
            old = re.search(f"<!-- {re.escape(name)} -->(.*?)<!-- end -->", text, flags=re.DOTALL)
            if old is None:
                raise SystemExit(f"{PAGE} has no place for the block {name!r}")
            text = "\n\n".join([text[: old.start(1)], "\n".join(lines), text[old.end(1) :]])
        (self.folder / PAGE.name).write_text(text, encoding="utf-8")
        return self.folder / PAGE.name
