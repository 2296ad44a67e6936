"""Files reach a folder all together or not at all, and a listing of hashes tells gatedrill's own from a person's.

Names are paths below the folder, with forward slashes.
"""

import hashlib
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from secrets import token_hex

import orjson

from gatedrill.errors import GatedrillError

File = tuple[str, bytes]  # its name and its content


@dataclass
class Changes:
    """How to bring a folder up to date."""

    listing: dict[str, str]  # what the folder's listing will say
    place: dict[str, str] = field(default_factory=dict)  # each staged file to bring in, and the name it gets
    discard: list[str] = field(default_factory=list)
    set_aside: dict[str, str] = field(default_factory=dict)  # each file that is kept under another name


@dataclass(frozen=True)
class Stage:
    """A hidden folder in which files wait. `listing` is the name of the file that records their hashes."""

    path: Path
    listing: str

    def save(self, files: Iterable[File]) -> dict[str, str]:
        """Write the files, and return the hash of each."""
        hashes = {}
        for name, content in files:
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).write_bytes(content)
            hashes[name] = content_hash(content)
        return hashes

    def become(self, folder: Path, hashes: Mapping[str, str]) -> None:
        """Turn into `folder`, which does not exist yet."""
        self.save([(self.listing, orjson.dumps(hashes))])
        folder.parent.mkdir(parents=True, exist_ok=True)
        self.path.rename(folder)

    def update(self, folder: Path, changes: Changes) -> None:
        """Make every change to `folder` or, if one fails, none."""
        self.save([(self.listing, orjson.dumps(changes.listing))])
        discard = changes.discard + [self.listing] * (folder / self.listing).is_file()
        place = changes.place | {self.listing: self.listing}
        moves = [(folder / name, self.path / ".discarded" / name) for name in discard]
        moves += [(folder / name, folder / target) for name, target in changes.set_aside.items()]
        moves += [(self.path / name, folder / target) for name, target in place.items()]
        self._move_all(moves)
        for name in discard:
            _prune(folder, Path(name))

    def _move_all(self, moves: list[tuple[Path, Path]]) -> None:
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
            place = target if self.path in source.parents else source
            raise GatedrillError(f"{cause}. Nothing was changed", str(place)) from None


@contextmanager
def stage_for(folder: Path | None, listing: str) -> Iterator[Stage]:
    """A stage on the same disk as `folder` (by default the current one). It is gone afterwards, whatever happens."""
    home = next(path for path in (folder, *folder.absolute().parents) if path.exists()) if folder else Path()
    path = home / f".gatedrill-{token_hex(4)}"
    try:
        path.mkdir()
    except OSError as error:
        cause = "a file is in the way" if home.is_file() else (error.strerror or str(error)).lower()
        raise GatedrillError(f"cannot write there: {cause}", str(folder or home.absolute())) from None
    try:
        yield Stage(path, listing)
    finally:
        shutil.rmtree(path, ignore_errors=True)


def read_listing(folder: Path, listing: str) -> dict[str, str]:
    """The hash of each file that earlier runs wrote. If the listing is damaged, every file counts as a person's."""
    try:
        hashes = dict(orjson.loads((folder / listing).read_bytes()))
        inside = folder.resolve()
        return {name: digest for name, digest in hashes.items() if inside in (folder / name).resolve().parents}
    except (OSError, ValueError, TypeError):
        return {}


def present_hashes(folder: Path, names: Iterable[str]) -> dict[str, str]:
    """The hash of each of these files that is in the folder now."""
    return {name: file_hash(folder / name) for name in sorted(names) if (folder / name).is_file()}


def content_hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def file_hash(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _prune(folder: Path, gone: Path) -> None:
    """Remove the folders that a deleted file leaves empty."""
    with suppress(OSError):
        for parent in gone.parents[:-1]:
            (folder / parent).rmdir()
