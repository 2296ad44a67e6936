"""A paper's folder: it appears whole or not at all, and nothing that a person put there is lost.

Only a file that still matches the folder's listing is ever overwritten or deleted.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, count
from pathlib import Path

from gatedrill.api.staging import Changes, File, Stage, content_hash, file_hash, present_hashes, read_listing, stage_for
from gatedrill.errors import GatedrillError
from gatedrill.paper import Paper, paper_bytes, read_paper

PAPER = "paper.json"
CANDIDATES = "candidates"
_LISTING = ".gatedrill.json"


@dataclass(frozen=True)
class Written:
    """What a run left on disk, and what the user should know about it."""

    folder: Path
    files: tuple[Path, ...]
    notes: tuple[str, ...] = ()


def publish(paper: Paper, files: Iterable[File], folder: Path | None, stem: str, force: bool) -> Written:
    """Write paper.json and `files` into `folder`, or else into a new folder such as `stem`-1."""
    content = paper_bytes(paper)
    replacing = folder is not None and _replaces(paper, content, folder, force)
    with stage_for(folder, _LISTING) as stage:
        hashes = stage.save(chain([(PAPER, content)], files))
        if folder is not None and folder.exists():
            replacing = replacing or _replaces(paper, content, folder, force)  # another run may have finished first
            return _update(folder, stage, hashes, replacing)
        folder = folder or _unused(Path(stem))
        stage.become(folder, hashes)
        return Written(folder, tuple(folder / name for name in hashes))


def _replaces(paper: Paper, content: bytes, folder: Path, force: bool) -> bool:
    """Whether the folder holds a paper some of whose sets are about to go."""
    path = folder / PAPER
    if not path.is_file() or file_hash(path) == content_hash(content):
        return False
    if not force:
        cause = "a different paper is here, and may be the only key to an exam; choose another --out, or give --force"
        late = ", or --add to add late candidates to it" if (folder / CANDIDATES).is_dir() else ""
        raise GatedrillError(f"{cause} to replace it{late}", str(path))
    try:
        earlier = read_paper(path)
    except GatedrillError:
        return True
    now = {paper_set.id: paper_set.questions for paper_set in paper.sets}
    changed = any(now.get(paper_set.id) != paper_set.questions for paper_set in earlier.sets)
    return changed or replace(earlier, sets=()) != replace(paper, sets=())


def _update(folder: Path, stage: Stage, hashes: dict[str, str], replacing: bool) -> Written:
    changes = _replacement(folder, hashes) if replacing else _addition(folder, hashes)
    stage.update(folder, changes)
    notes = [
        f"{folder / name} holds your changes and was left alone; the new one is {Path(target).name}."
        for name, target in changes.place.items()
        if name != target
    ]
    if changes.set_aside:
        earlier = (folder / changes.set_aside[PAPER]).parent
        notes.append(f"Files that you changed or added are now in {earlier}, with the paper that they belong to.")
    return Written(folder, tuple(folder / changes.place.get(name, name) for name in hashes), tuple(notes))


def _replacement(folder: Path, hashes: dict[str, str]) -> Changes:
    """The earlier paper's files go, but a person's are set aside together with that paper."""
    listed = read_listing(folder, _LISTING)
    present = present_hashes(folder, {*hashes, *listed, *_handed_out(folder)})
    changed = [name for name, found in present.items() if name != PAPER and found != listed.get(name)]
    earlier = _unused(folder / "earlier").name
    kept = {name: f"{earlier}/{name}" for name in (PAPER, *changed)} if changed else {}
    discard = [name for name in present if name not in kept]
    return Changes(listing=hashes, place={name: name for name in hashes}, discard=discard, set_aside=kept)


def _addition(folder: Path, hashes: dict[str, str]) -> Changes:
    """The earlier files stay. Where a person has changed one, its new version takes another name."""
    listed, present = read_listing(folder, _LISTING), present_hashes(folder, hashes)
    changes = Changes(listing=listed | hashes)
    for name, wanted in hashes.items():
        found = present.get(name)
        if found == wanted:
            continue
        if name == PAPER or found in (None, listed.get(name)):
            changes.place[name] = name
            changes.discard += [name] * (name in present)
        elif wanted != listed.get(name):
            changes.place[name] = _unused(folder / name, first=2).relative_to(folder).as_posix()
            changes.listing[changes.place[name]] = wanted
    return changes


def _handed_out(folder: Path) -> Iterator[str]:
    return (path.relative_to(folder).as_posix() for path in (folder / CANDIDATES).rglob("*"))


def _unused(path: Path, first: int = 1) -> Path:
    numbered = (path.with_stem(f"{path.stem}-{number}") for number in count(first))
    return next(candidate for candidate in numbered if not candidate.exists())
