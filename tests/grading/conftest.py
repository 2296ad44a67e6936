import pytest

from gatedrill.api.grade import grade
from tests.classroom import KEY


@pytest.fixture
def save(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def graded(save):
    """Grade the content of some response files, by default against the small key."""

    def run(*contents, paper=None, corrections=None, **options):
        files = [save(f"r{number}.csv", content) for number, content in enumerate(contents, 1)]
        amended = corrections and save("corrections.csv", "question,set,correction\n" + corrections)
        return grade(paper or save("key.csv", KEY), files, corrections=amended, **options)

    return run
