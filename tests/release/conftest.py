import pytest
from release.kept import copy_to


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, which holds a copy of the kept files."""
    copy_to(tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path
