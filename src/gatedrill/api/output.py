"""Output folders: they appear whole or not at all, and nothing that a person put there is lost.

A folder's `.gatedrill.json` lists the files that gatedrill wrote, with their hashes. Only a file that still matches
that list is ever overwritten or deleted.
"""

import hashlib
import shutil
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain, count
from pathlib import Path
from secrets import token_hex

import orjson

from gatedrill.errors import GatedrillError
from gatedrill.paper import Paper, paper_bytes, read_paper

PAPER = "paper.json"
CANDIDATES = "candidates"
_LISTING = ".gatedrill.json"

File = tuple[str, bytes]  # a path below the folder, with forward slashes, and its content


@dataclass(frozen=True)
class Written:
    """What a run left on disk, and what the user should know about it."""

    folder: Path
    files: tuple[Path, ...]
    notes: tuple[str, ...] = ()


@dataclass
class _Plan:
    """How to bring an existing folder up to date. Paths are relative to it."""

    place: dict[str, str] = field(default_factory=dict)  # each new file, and the name it gets
    discard: list[str] = field(default_factory=list)  # gatedrill's own, unchanged
    keep: list[str] = field(default_factory=list)  # a person's, and about the paper being replaced
    listing: dict[str, str] = field(default_factory=dict)


def publish(paper: Paper, files: Iterable[File], folder: Path | None, stem: str, force: bool) -> Written:
    """Write paper.json and `files` into `folder`, or else into a new folder such as `stem`-1."""
    content = paper_bytes(paper)
    replacing = folder is not None and _replaces(paper, content, folder, force)
    home = next(path for path in (folder, *folder.absolute().parents) if path.exists()) if folder else Path()
    stage = home / f".gatedrill-{token_hex(4)}"
    try:
        stage.mkdir()
    except OSError as error:
        cause = "a file is in the way" if home.is_file() else (error.strerror or str(error)).lower()
        raise GatedrillError(f"cannot write there: {cause}", str(folder or home.absolute())) from None
    try:
        hashes = {name: _save(stage / name, data) for name, data in chain([(PAPER, content)], files)}
        if folder is not None and folder.exists():
            replacing = replacing or _replaces(paper, content, folder, force)  # another run may have finished first
            return _update(folder, stage, hashes, replacing)
        _save(stage / _LISTING, orjson.dumps(hashes))
        folder = folder or _unused(Path(stem))
        folder.parent.mkdir(parents=True, exist_ok=True)
        stage.rename(folder)
        return Written(folder, tuple(folder / name for name in hashes))
    finally:
        shutil.rmtree(stage, ignore_errors=True)


def _replaces(paper: Paper, content: bytes, folder: Path, force: bool) -> bool:
    """Whether the folder holds a paper some of whose sets are about to go."""
    path = folder / PAPER
    if not path.is_file() or _file_hash(path) == _hash(content):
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


def _update(folder: Path, stage: Path, hashes: dict[str, str], replacing: bool) -> Written:
    plan = _plan(folder, hashes, replacing)
    _save(stage / _LISTING, orjson.dumps(plan.listing))
    earlier = _unused(folder / "earlier")
    moves = [(folder / name, stage / ".discarded" / name) for name in plan.discard]
    moves += [(folder / name, earlier / name) for name in plan.keep]
    moves += [(stage / name, folder / target) for name, target in (*plan.place.items(), (_LISTING, _LISTING))]
    _move_all(moves)
    for name in plan.discard:
        _prune(folder, folder / name)
    notes = [
        f"{folder / name} holds your changes and was left alone; the new one is {Path(target).name}."
        for name, target in plan.place.items()
        if name != target
    ]
    if plan.keep:
        notes.append(f"Files that you changed or added are now in {earlier}, with the paper that they belong to.")
    return Written(folder, tuple(folder / plan.place.get(name, name) for name in hashes), tuple(notes))


def _plan(folder: Path, hashes: dict[str, str], replacing: bool) -> _Plan:
    listed = _listed(folder)
    concerned = {*hashes, *listed, *_handed_out(folder)} if replacing else set(hashes)
    present = {name: _file_hash(folder / name) for name in sorted(concerned) if (folder / name).is_file()}
    changed = [name for name, found in present.items() if name != PAPER and found != listed.get(name)]
    changed = [name for name in changed if present[name] != hashes.get(name) or replacing]
    plan = _Plan(listing=dict(hashes) if replacing else listed | hashes)
    if replacing:
        plan.keep = [PAPER, *changed] if changed else []
        plan.discard = [name for name in present if name not in plan.keep]
        plan.place = {name: name for name in hashes}
    else:
        for name, wanted in hashes.items():
            if name in changed:
                if wanted != listed.get(name):
                    plan.place[name] = _unused(folder / name, first=2).relative_to(folder).as_posix()
                    plan.listing[plan.place[name]] = wanted
            elif present.get(name) != wanted:
                plan.place[name] = name
                plan.discard += [name] * (name in present)
    plan.discard += [_LISTING] * (folder / _LISTING).is_file()
    return plan


def _listed(folder: Path) -> dict[str, str]:
    """The files that earlier runs wrote. If the list is damaged, every file counts as a person's."""
    try:
        listing = dict(orjson.loads((folder / _LISTING).read_bytes()))
        inside = folder.resolve()
        return {name: digest for name, digest in listing.items() if inside in (folder / name).resolve().parents}
    except (OSError, ValueError, TypeError):
        return {}


def _handed_out(folder: Path) -> Iterator[str]:
    return (path.relative_to(folder).as_posix() for path in (folder / CANDIDATES).rglob("*"))


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """Make every move or, if one fails, none."""
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.rename(target)
            done.append((source, target))
    except BaseException as error:
        for origin, moved in reversed(done):
            moved.rename(origin)
        if not isinstance(error, OSError):
            raise
        cause = f"cannot replace the file ({(error.strerror or str(error)).lower()}); if it is open, close it"
        place = target if ".gatedrill-" in str(source) else source
        raise GatedrillError(f"{cause}. Nothing was changed", str(place)) from None


def _prune(folder: Path, gone: Path) -> None:
    """Remove the folders that a deleted file leaves empty."""
    with suppress(OSError):
        for parent in gone.relative_to(folder).parents[:-1]:
            (folder / parent).rmdir()


def _unused(path: Path, first: int = 1) -> Path:
    numbered = (path.with_stem(f"{path.stem}-{number}") for number in count(first))
    return next(candidate for candidate in numbered if not candidate.exists())


def _save(path: Path, content: bytes) -> str:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    return _hash(content)


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
